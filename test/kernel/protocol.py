"""The kernel as a real Jupyter client sees it. jupyter.test.ts runs this."""

import json
import os
import signal
import unittest
from urllib.parse import urlsplit
from urllib.request import urlopen

import jupyter_kernel_test
import nbformat
import websocket
from jupyter_client.jsonutil import json_default
from jupyter_client.manager import start_new_kernel
from jupyter_client.session import Session

TIMEOUT = 60
jupyter_kernel_test.TIMEOUT = TIMEOUT

# Determinises 2^15 states over and over, for longer than progress takes to appear.
LONG_COMPUTATION = """
const rows = Array.from({ length: 14 }, (_, i) => `q${i} -> a q${i + 1} | b q${i + 1}`);
const text = "-> S -> a S | b S | a q0\\n() q14\\n" + rows.join("\\n");
for (const end = Date.now() + 1600; Date.now() < end; ) automaton(text).toDfa();
"done"
"""


class Conformance(jupyter_kernel_test.KernelTests):
    kernel_name = "nerode"
    language_name = "typescript"
    file_extension = ".ts"
    code_hello_world = 'console.log("hello, world")'
    code_stderr = 'console.error("oops")'
    completion_samples = [{"text": "parseFl", "matches": {"parseFloat"}}]
    complete_code_samples = ["1", "function f() {}", "%%grammar\nS -> a\n"]
    incomplete_code_samples = ["function f() {", "%%grammar\nS -> a", "grammar`S -> a", "/* a"]
    code_generate_error = 'throw new Error("no")'
    code_execute_result = [{"code": "6 * 7", "result": "42"}]
    code_display_data = [{"code": "display(grammar`S -> a`)", "mime": "text/html"}]
    code_inspect_sample = "grammar"


class Client(unittest.TestCase):
    kernel_name = "nerode"

    @classmethod
    def setUpClass(cls):
        cls.manager, cls.client = start_new_kernel(kernel_name=cls.kernel_name)

    @classmethod
    def tearDownClass(cls):
        cls.client.stop_channels()
        cls.manager.shutdown_kernel()

    def messages(self, request, on_message=lambda message: None):
        """What is published for a request between busy and idle."""
        found = []
        while True:
            message = self.client.get_iopub_msg(timeout=TIMEOUT)
            if message["parent_header"].get("msg_id") != request:
                continue
            if message["content"].get("execution_state") == "idle":
                return found
            if message["msg_type"] != "status":
                found.append(message)
                on_message(message)

    def reply(self, request):
        while True:
            message = self.client.get_shell_msg(timeout=TIMEOUT)
            if message["parent_header"]["msg_id"] == request:
                return message["content"]

    def send(self, kind, content, **fields):
        message = self.client.session.msg(kind, content, **fields)
        self.client.shell_channel.send(message)
        return message["msg_id"]

    def value(self, code):
        return self.messages(self.client.execute(code))[-1]["content"]["data"]["text/plain"]


def kinds(messages):
    return [message["msg_type"] for message in messages]


class Messaging(Client):
    def test_result_has_the_whole_bundle(self):
        messages = self.messages(self.client.execute("grammar`S -> a`.firstFollow()"))
        self.assertEqual(kinds(messages), ["execute_input", "execute_result"])
        expected = {"text/plain", "text/html", "application/vnd.nerode.v2+json"}
        self.assertLessEqual(expected, set(messages[1]["content"]["data"]))

    def test_no_output_is_lost_or_reordered(self):
        code = "for (let i = 0; i < 50000; i++) (i % 997 ? console.log : display)(i)"
        contents = [message["content"] for message in self.messages(self.client.execute(code))[1:]]
        text = " ".join(c.get("text") or c["data"]["text/plain"] for c in contents)
        self.assertEqual(text.split(), [str(i) for i in range(50000)])

    def test_interrupts(self):
        ways = {"message": self.manager.interrupt_kernel}
        if os.name == "posix":
            ways["signal"] = lambda: self.manager.signal_kernel(signal.SIGINT)
        for name, interrupt in ways.items():
            for pause in ["", "await 0;"]:
                request = self.client.execute(f'const way = "{name}"; {pause} console.log(); for (;;);')
                self.messages(request, lambda m: m["msg_type"] == "stream" and interrupt())
                self.assertEqual(self.reply(request)["ename"], "Interrupted")
                self.assertEqual(self.value("way"), name)

    def test_heart_beats_while_a_cell_is_busy(self):
        request = self.client.execute("for (const end = Date.now() + 2500; Date.now() < end; );")
        self.messages(request)
        self.assertTrue(self.client.hb_channel.is_beating())

    def test_wrongly_signed_and_malformed_messages_are_ignored(self):
        self.value("let touched = 0; touched")
        socket = self.client.shell_channel.socket
        Session(key=b"another key").send(socket, "execute_request", {"code": "touched += 10"})
        Session(key=b"").send(socket, "execute_request", {"code": "touched += 100"})
        socket.send_multipart([b"<IDS|MSG>", b"", b"{"])
        session = self.client.session
        frames = session.serialize(session.msg("execute_request", {"code": "touched += 1"}))
        socket.send_multipart(frames)
        socket.send_multipart(frames)
        self.assertEqual(self.value("touched"), "1")

    def test_an_error_aborts_the_cells_that_wait(self):
        failing = self.client.execute('await new Promise((r) => setTimeout(r, 300)); throw "no"')
        waiting = self.client.execute("1")
        self.assertEqual(self.reply(failing)["status"], "error")
        self.assertEqual(self.reply(waiting)["status"], "aborted")
        self.assertEqual(self.value("2"), "2")

    def test_an_error_aborts_a_cell_that_was_sent_before_its_reply_and_comes_after(self):
        failing = self.client.execute('throw "no"')
        delayed = self.client.session.msg("execute_request", {"code": "1"})
        self.assertEqual(self.reply(failing)["status"], "error")
        self.client.shell_channel.send(delayed)
        self.assertEqual(self.reply(delayed["msg_id"])["status"], "aborted")
        self.assertEqual(self.value("2"), "2")

    def test_late_output_has_the_parent_that_started_it(self):
        first = self.client.execute("let go: Function; void new Promise((r) => (go = r)).then(display)")
        self.client.execute('go("late")')
        while (message := self.client.get_iopub_msg(timeout=TIMEOUT))["msg_type"] != "display_data":
            pass
        self.assertEqual(message["parent_header"]["msg_id"], first)

    def test_silent_requests_and_user_expressions(self):
        count = self.reply(self.client.execute("1"))["execution_count"]
        request = self.client.execute("console.log(1)", silent=True, user_expressions={"n": "2 + 3"})
        self.assertEqual(self.messages(request), [])
        reply = self.reply(request)
        self.assertEqual(reply["execution_count"], count)
        self.assertEqual(reply["user_expressions"]["n"]["data"], {"text/plain": "5"})

    def test_cursor_counts_code_points(self):
        reply = self.reply(self.client.complete('"😀😀"; parseFl; 1', 13))
        self.assertEqual([reply["matches"], reply["cursor_start"]], [["parseFloat"], 6])

    def test_half_a_surrogate_pair_is_replaced(self):
        self.assertEqual(self.value('"😀"[0] + "😀"'), "\ufffd😀")

    def test_progress_is_shown_and_cleared(self):
        messages = self.messages(self.client.execute(LONG_COMPUTATION))
        self.assertIn("states so far", messages[1]["content"]["data"]["text/plain"])
        self.assertEqual(kinds(messages)[-2:], ["clear_output", "execute_result"])

    def test_an_unknown_comm_is_closed(self):
        request = self.send("comm_open", {"comm_id": "1", "target_name": "other", "data": {}})
        self.assertEqual(kinds(self.messages(request)), ["comm_close"])

    def test_the_export_comm_sends_a_pdf_or_an_error(self):
        def export(file):
            data = {"file": file, "to": "pdf", "solutions": True}
            opening = {"comm_id": file, "target_name": "nerode.export", "data": data}
            return self.messages(self.send("comm_open", opening))[-2]

        nbformat.write(nbformat.v4.new_notebook(cells=[nbformat.v4.new_markdown_cell("Hello")]), "x.ipynb")
        self.assertEqual(bytes(export("x.ipynb")["buffers"][0][:5]), b"%PDF-")
        self.assertIn("no such file", export("none.ipynb")["content"]["data"]["error"])


class ThroughServer(unittest.TestCase):
    """NERODE_SERVER is the address of a running server, with its token."""

    def test_a_failing_cell_aborts_all_that_were_sent_with_it(self):
        server = urlsplit(os.environ["NERODE_SERVER"])
        with urlopen(f"http://{server.netloc}/api/kernels?{server.query}", b"{}") as response:
            kernel = json.load(response)["id"]
        address = f"ws://{server.netloc}/api/kernels/{kernel}/channels?{server.query}"
        socket = websocket.create_connection(address, timeout=TIMEOUT)
        self.addCleanup(socket.close)
        session = Session()

        def statuses(cells):
            for code in cells:
                message = session.msg("execute_request", {"code": code, "silent": False})
                socket.send(json.dumps({**message, "channel": "shell"}, default=json_default))
            found = []
            while len(found) < len(cells):
                message = json.loads(socket.recv())
                if message["msg_type"] == "execute_reply":
                    found.append(message["content"]["status"])
            return found

        for _ in range(int(os.environ.get("NERODE_RUNS", 10))):
            self.assertEqual(statuses(["throw 1"] + ["1"] * 39), ["error"] + ["aborted"] * 39)
            self.assertEqual(statuses(["1"]), ["ok"])


class StockTslab(Client):
    kernel_name = "tslab"

    def test_import_and_display(self):
        code = 'import { automaton, display } from "nerode"; display(automaton`->() S -> a S`)'
        self.assertIn("<svg", self.messages(self.client.execute(code))[0]["content"]["data"]["text/html"])
        error = self.messages(self.client.execute("automaton`->() S`.nothing"))[0]["content"]
        self.assertIn("does not exist on type 'Automaton'", error["text"])


if __name__ == "__main__":
    unittest.main()
