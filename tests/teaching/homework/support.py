"""Sets of one question, and hand-ins as files."""

import io
import json
import zipfile

from wecolor.teaching.homework import grading, hand_ins, sets
from wecolor.teaching.homework.archives import File


def toml(*questions, title="Test"):
    tables = ("".join(f"{k} = {json.dumps(v)}\n" for k, v in q.items()) for q in questions)
    return f'title = "{title}"\n' + "".join(f"[[question]]\n{table}" for table in tables)


def marker(**question):
    """The variant that Ann gets, and a function from an answer to its mark."""
    homework = sets.parse_set(toml(question))
    (variant,) = homework.sheet("Ann")
    return variant, lambda answer: grading.mark(homework.questions[0], variant, answer)


def key_file(homework, name, file="key.json", **changes):
    data = json.loads(hand_ins.to_json(homework, hand_ins.key_for(homework, name)))
    return File(file, json.dumps(data | changes).encode())


def zipped(*files, name="all.zip", method=zipfile.ZIP_DEFLATED):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", method) as archive:
        for file in files:
            archive.writestr(file.name, file.content)
    return File(name, content.getvalue())
