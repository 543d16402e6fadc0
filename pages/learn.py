"""Short lessons on live instances, each with a question to try."""

import streamlit as st

from wecolor.model.document import Document, Replay
from wecolor.teaching.lessons import TOPICS
from wecolor.ui import player
from wecolor.ui.analysis import analysis_of
from wecolor.ui.session import open_in_replay
from wecolor.ui.widgets import markup

titles = [f"{number} · {topic.title}" for number, topic in enumerate(TOPICS, 1)]
tabs = st.tabs(titles, key="lesson", on_change="rerun", bind="query-params")
number = next(i for i, tab in enumerate(tabs) if tab.open)
topic = TOPICS[number]

with tabs[number]:
    story, quiz = st.columns([2.1, 1], gap="medium")
    words, controls = story.container(gap="xsmall"), story.container(horizontal=True, gap="medium")
    values = {
        name: controls.slider(name.capitalize(), *ends, key=name, persist_state="session")
        for name, ends in topic.sliders.items()
    }
    scenes, question = topic.build(**values)
    by_label = {scene.label: scene for scene in scenes}
    label = words.segmented_control(
        "Part",
        by_label,
        default=scenes[0].label,
        required=True,
        key=f"part-{number}",
        label_visibility="collapsed",
        persist_state="session",
    )
    scene = by_label[label]
    words.markdown(scene.text)

    with quiz, st.form(f"question-{number}-{question.answer}"):
        markup.say(markup.tag("b", "Try it. "), question.prompt)
        with st.container(horizontal=True):
            answer = st.number_input(
                "Your answer",
                0,
                value=None,
                placeholder="Your answer",
                label_visibility="collapsed",
            )
            checked = st.form_submit_button("Check")
        if checked and answer == question.answer:
            markup.say(markup.tag("b", "Right. "), question.explanation, tone="good")
        elif checked:
            markup.say(markup.tag("b", "Not yet. "), question.hint, tone="warning")

    result = scene.result
    start = {"step": scene.step, "mode": "watch", "view": "switch" if scene.as_switch else None}
    player.inset(
        f"lesson-{number}-{scenes.index(scene)}",
        analysis_of(result.instance),
        [result],
        {},
        start=start,
        pin=scene.pin,
    )
    if st.button("Open this instance in Replay"):
        steps = None if result.entry.pinned else result.steps
        replay = Replay(result.algorithm, step=scene.step, steps=steps)
        open_in_replay(Document(result.instance, f"{topic.title}: {label}", replay=replay))
