"""The two automata of nerode-compare.cjs, compared by Mata's antichains."""

import json
import sys
import time

from libmata import alphabets
from libmata.nfa import nfa

method, n = sys.argv[1], int(sys.argv[2])
A, B = 0, 1


def machine(waiting):
    """States 0 to n are the chain. The others form a cycle that guesses where it begins."""
    result = nfa.Nfa(n + 1 + waiting)
    result.make_initial_state(n + 1)
    result.make_final_state(n)
    for symbol in (A, B):
        for state in range(n):
            result.add_transition(state, symbol, state + 1)
        for place in range(waiting):
            result.add_transition(n + 1 + place, symbol, n + 1 + (place + 1) % waiting)
    for place in range(waiting):
        result.add_transition(n + 1 + place, A, 0)
    return result


plain, other = machine(1), machine(2)
alphabet = alphabets.OnTheFlyAlphabet.from_symbol_map({"a": A, "b": B})
decide = nfa.equivalence_check if method == "compare" else nfa.is_included
began = time.perf_counter()
holds = decide(plain, other, alphabet)
print(json.dumps({"ms": 1000 * (time.perf_counter() - began), "answer": {"holds": bool(holds)}}))
