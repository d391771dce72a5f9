"""A client that speaks the widget protocol."""

import time

from jupyter_client.manager import start_new_kernel


class FrontEnd:
    """Keeps the models as a browser would."""

    def __init__(self):
        self.manager, self.client = start_new_kernel(kernel_name="ilr")
        self.models = {}
        self.heard = []

    def send(self, kind, content, **metadata):
        message = self.client.session.msg(kind, content, metadata=metadata)
        self.client.shell_channel.send(message)
        return message["header"]["msg_id"]

    def listen(self, until):
        deadline = time.monotonic() + 60
        while not until():
            message = self.client.get_iopub_msg(timeout=max(deadline - time.monotonic(), 0.01))
            self.heard.append(message)
            content = message["content"]
            if message["msg_type"] == "comm_open":
                assert (content["target_name"], message["metadata"]["version"]) == ("jupyter.widget", "2.1.0")
                self.models[content["comm_id"]] = content["data"]["state"]
            elif message["msg_type"] == "comm_close":
                self.models.pop(content["comm_id"], None)
            elif message["msg_type"] == "comm_msg" and content["data"]["method"] in ("update", "echo_update"):
                self.models[content["comm_id"]] |= content["data"]["state"]

    def ask(self, kind, content, **metadata):
        """The messages that it causes, up to the kernel's idle."""
        self.heard.clear()
        parent = self.send(kind, content, **metadata)

        def own():
            return [message for message in self.heard if message["parent_header"].get("msg_id") == parent]

        self.listen(lambda: any(message["content"].get("execution_state") == "idle" for message in own()))
        return own()

    def run(self, code):
        """Always as the same cell, so that the last one's widgets are closed."""
        return self.ask("execute_request", {"code": code, "silent": False}, cellId="only")

    def move(self, name, **state):
        (control,) = [key for key, model in self.models.items() if model.get("description") == name]
        self.send("comm_msg", {"comm_id": control, "data": {"method": "update", "state": state}})

    def shown(self):
        outputs = [output for model in self.models.values() for output in model.get("outputs", [])]
        labels = [model["value"] for model in self.models.values() if model["_model_name"] == "LabelModel"]
        return "\n".join([*(output["data"]["text/plain"] for output in outputs), *labels])

    def sees(self, text):
        self.listen(lambda: text in self.shown())
