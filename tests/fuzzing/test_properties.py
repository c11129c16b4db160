"""The fuzzers' targets under Hypothesis, with a fixed seed."""

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from tests.fuzzing.mutations import mutated
from tests.fuzzing.seeds import SEEDS, WORDS
from tests.fuzzing.targets import TARGETS


@st.composite
def inputs(draw, name):
    data, random = draw(st.sampled_from(SEEDS[name])), draw(st.randoms(use_true_random=True))
    for _ in range(draw(st.integers(1, 4))):
        data = mutated(name, data, random)
    noise = st.lists(st.sampled_from(WORDS[name]) | st.text(max_size=3)).map(lambda words: "".join(words).encode())
    place = random.randrange(len(data) + 1)
    return data[:place] + draw(st.just(b"") | noise | st.binary(max_size=4)) + data[place:]


@pytest.mark.parametrize("name", TARGETS)
def test_the_seeds_are_read_so_that_mutations_start_inside_the_reader(name):
    assert all(map(TARGETS[name], SEEDS[name]))


@pytest.mark.parametrize("name", TARGETS)
@pytest.mark.parametrize("examples", [150, pytest.param(2000, marks=pytest.mark.slow)])
def test_any_input_gives_a_sound_result_or_a_user_error(name, examples):
    @settings(max_examples=examples, derandomize=True, deadline=None, suppress_health_check=list(HealthCheck))
    @given(inputs(name))
    def holds(data):
        TARGETS[name](data)

    holds()
