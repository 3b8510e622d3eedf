import json
import sys
import time

import automata.base.config as config
from automata.fa.dfa import DFA
from automata.fa.nfa import NFA

# Its fastest settings: no validation, and no frozen copies.
config.should_validate_automata = False
config.allow_mutable_automata = True

source, *words = sys.argv[1:]
began = time.perf_counter()
dfa = DFA.from_nfa(NFA.from_regex(source), minify=True)
ms = (time.perf_counter() - began) * 1000
verdicts = "".join(str(int(dfa.accepts_input(word))) for word in words)
print(json.dumps({"ms": ms, "answer": {"states": len(dfa.states), "verdicts": verdicts}}))
