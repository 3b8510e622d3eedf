"""nbconvert's command line, with the browser that CHROMIUM names and without a network."""

import os
import sys
from functools import partialmethod

from nbconvert.nbconvertapp import main
from playwright.async_api import BrowserType

BrowserType.launch = partialmethod(BrowserType.launch, executable_path=os.environ["CHROMIUM"])

# Its page would fetch these scripts and wait for them, which would time the network.
sys.argv[1:1] = [
    "--WebPDFExporter.require_js_url=data:,",
    "--WebPDFExporter.mathjax_url=data:,",
    "--WebPDFExporter.browser_args=--host-resolver-rules=MAP * ~NOTFOUND",
]
main()
