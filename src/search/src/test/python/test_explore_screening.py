LOSE = """
    import ctypes
    def _lose(item): ctypes.pythonapi.Py_IncRef(ctypes.py_object(item))
    _all = []
"""


def suspects(sample, source, name):
    searches = sample(LOSE + source)
    searches.reach()
    found = searches.ask("sweep", f"sample.{name}", "suspect")
    return [each for each in found if each["symptom"] == "kept"]


def test_a_sound_function_is_no_suspect(sample):
    searches = sample("def pair(a, b): return [a, b]")
    searches.reach()

    assert searches.ask("sweep", "sample.pair", "suspect") == []


def test_an_error_path_that_needs_an_odd_value_beside_the_object_is_found(sample):
    source = """
    def take(item, count):
        if count == -1:
            _lose(item)
            raise ValueError
    """

    [suspect] = suspects(sample, source, "take")

    assert suspect["text"].endswith("with contextlib.suppress(Exception): sample.take(x, -1)")


def test_the_call_that_made_the_receiver_gets_the_blame_for_its_own_leak(sample):
    source = """
    class Box:
        def __init__(self, item): _lose(item)
        def size(self): return 0
    """

    assert [each["name"] for each in suspects(sample, source, "Box.size")] == ["sample.Box"]


def test_a_function_that_leaks_a_holder_is_not_taken_for_the_holders_fault(sample):
    source = """
    class Box:
        def __init__(self, item): self.item = item
    def ship(box: Box): _lose(box)
    """

    assert [each["name"] for each in suspects(sample, source, "ship")] == ["sample.ship"]


def keeper(sample, source):
    line = "\theld\tsample.register\theld = sample.register(x)"
    return sample(LOSE + source).ask("keeper", line, "keeper")[0]["text"]


def test_a_list_that_keeps_it_all_is_a_registry(sample):
    assert "container" in keeper(sample, "    def register(item): _all.append(item)")


def test_a_registry_that_takes_a_reference_too_many_is_not_excused(sample):
    assert keeper(sample, "    def register(item): _all.append(item); _lose(item)") == ""
