"""Controls, as a front end drives them over the widget protocol."""

import json

import pytest
from front_end import FrontEnd

VIEW = "application/vnd.jupyter.widget-view+json"


@pytest.fixture(scope="module")
def front():
    front = FrontEnd()
    yield front
    front.client.stop_channels()
    front.manager.shutdown_kernel(now=True)


def test_the_last_of_many_moves_is_shown_and_a_viewer_without_widgets_has_the_first(front):
    messages = front.run('%explore "x^3 + $a*x - 1" --vary gamma=1:1.9 --vary a=0.1:10:log')
    displays = [message["content"]["data"] for message in messages if message["msg_type"] == "display_data"]
    assert all(display[VIEW]["model_id"] in front.models for display in displays if VIEW in display)
    assert any({VIEW, "image/png", "application/vnd.plotly.v1+json"} <= display.keys() for display in displays)
    for step in range(200):
        front.move("gamma", value=1 + step / 400)
    front.move("a", value=2.0000000000000004)
    front.sees('double a = 2;\n%solve "x^3 + $a*x - 1" --method "ilr(gamma=1.4975)"')
    assert "Convergence (ilr at first, ilr)" in front.shown()
    # A slider that is told its rounded value jumps back to it in the middle of a drag.
    assert [model["value"] for model in front.models.values() if model.get("description") == "a"] == [2 + 2**-51]


def test_a_new_page_gets_the_present_state_and_a_cell_run_again_closes_its_widgets(front):
    front.run('interact(slider("k", 1, 9), choice("sign", "+", "-"), checkbox("on", false), (k, s, on) -> s + k + on)')
    assert front.shown().strip() == "+5false"
    front.move("k", value=99)
    front.move("sign", index=1)
    front.move("on", value=True)
    front.move("on", value="nonsense")
    front.sees("-9true")
    front.ask("comm_open", {"comm_id": "page", "target_name": "jupyter.widget.control", "data": {}}, version="1.0.0")
    reply = front.ask("comm_msg", {"comm_id": "page", "data": {"method": "request_states"}})[1]["content"]["data"]
    assert {key: model["state"] for key, model in reply["states"].items()} == front.models
    assert "-9true" in json.dumps(reply)
    assert front.ask("comm_open", {"comm_id": "odd", "target_name": "unknown"})[1]["msg_type"] == "comm_close"
    front.run("1")
    assert front.models == {}


def test_an_exception_shows_in_place_and_a_move_or_an_interrupt_stops_an_endless_run(front):
    front.run('interact(slider("k", 0, 4).from(0), k -> { while (k == 4) {} System.out.println("got " + 6 / k); })')
    assert "/ by zero" in front.shown()
    front.move("k", value=4)
    front.sees("Working")
    front.move("k", value=2)
    front.sees("got 3")
    assert "by zero" not in front.shown()
    front.listen(lambda: "Working" not in front.shown())
    front.move("k", value=4)
    front.sees("Working")
    front.manager.interrupt_kernel()
    front.sees("Interrupted")
    front.move("k", value=3)
    front.sees("got 2")
