"""The examples, and the claims in their lines."""

import wecolor
from wecolor.algorithms import REGISTRY
from wecolor.families.examples import DEFAULT, EXAMPLES, FOLDER, example_for, instance_of


def test_each_example_has_a_file_and_an_algorithm_that_applies():
    assert {path.stem for path in FOLDER.iterdir()} == set(EXAMPLES)
    for name, entry in EXAMPLES.items():
        assert wecolor.color(instance_of(name), entry.algorithm, time_limit=0).m.exact
    for entry in REGISTRY.values():
        assert entry.obstacle(example_for(entry).instance) is None


def test_the_default_example_closes_a_color_at_its_fourth_edge():
    steps = wecolor.color(instance_of(DEFAULT), EXAMPLES[DEFAULT].algorithm).steps
    assert [step.closed for step in steps[:4]] == [0, 0, 0, 1]
