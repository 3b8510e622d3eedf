"""The kernel while it exports for JupyterLab's menu. export-comm.test.ts runs this."""

import os
import time
import unittest

import nbformat
from jupyter_client.manager import start_new_kernel

TIMEOUT = 60


class Export(unittest.TestCase):
    """The notebook is a pipe, so the export stays blocked until the test writes to it."""

    def setUp(self):
        self.manager, self.client = start_new_kernel(kernel_name="nerode")
        self.addCleanup(self.stop)
        self.file = self._testMethodName + ".ipynb"
        os.mkfifo(self.file)
        data = {"file": self.file, "to": "pdf"}
        opening = self.client.session.msg("comm_open", {"comm_id": "1", "target_name": "nerode.export", "data": data})
        self.client.shell_channel.send(opening)
        self.request = opening["header"]["msg_id"]
        # This returns once the export has opened the other end.
        self.pipe = open(self.file, "wb", buffering=0)
        self.addCleanup(self.pipe.close)

    def stop(self):
        self.client.stop_channels()
        if self.manager.has_kernel:
            self.manager.shutdown_kernel()

    def next(self):
        while True:
            message = self.client.get_iopub_msg(timeout=TIMEOUT)
            if message["parent_header"].get("msg_id") == self.request:
                return message

    def test_the_kernel_is_busy_and_keeps_answering(self):
        self.assertEqual(self.next()["content"], {"execution_state": "busy"})
        self.assertEqual(self.next()["content"]["data"], {"progress": "reading the notebook"})
        heart = self.manager.connect_hb()
        self.addCleanup(heart.close)
        heart.send(b"ping")
        self.assertTrue(heart.poll(TIMEOUT * 1000))
        self.assertEqual(self.client.execute("1", reply=True, timeout=TIMEOUT)["content"]["status"], "ok")
        comms = self.client.comm_info(reply=True, timeout=TIMEOUT)["content"]["comms"]
        self.assertEqual(comms, {"1": {"target_name": "nerode.export"}})

        notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_markdown_cell("Hello")])
        self.pipe.write(nbformat.writes(notebook).encode())
        self.pipe.close()
        progress = [self.next()["content"]["data"]["progress"] for _ in range(2)]
        self.assertEqual(progress, ["reading cell 1 of 1", "typesetting"])
        self.assertEqual(bytes(self.next()["buffers"][0][:5]), b"%PDF-")
        self.assertEqual(self.next()["msg_type"], "comm_close")
        self.assertEqual(self.next()["content"], {"execution_state": "idle"})

    def test_the_export_ends_with_the_kernel(self):
        process = self.manager.provisioner.process
        self.client.shutdown()
        self.assertEqual(process.wait(TIMEOUT), 0)
        with self.assertRaises(BrokenPipeError):
            for _ in range(TIMEOUT * 10):
                self.pipe.write(b" ")
                time.sleep(0.1)


if __name__ == "__main__":
    unittest.main()
