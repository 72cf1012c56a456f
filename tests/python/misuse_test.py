"""Signals, threads and lifetimes. Each case has an interpreter of its own, which must not crash."""

import subprocess
import sys
import textwrap
import unittest

from harness import DATA, CommandTest

ENDLESS = """elsat-rules 1 input facts axioms start(X). signature n(X).
initialization first: start(X) -> n(X). rules next: n(X) -> n(Y) when Y = X + 1, X > 0."""
START = f"""
import elsat, os, signal, threading, time
clinic = elsat.load({str(DATA / "clinic.ofn")!r}, threads=2)
endless = elsat.loads("start(1).", logic="endless.rules", threads=1)
def soon(action):
    threading.Timer(0.1, action).start()
def fails(kind, call, *arguments):
    try:
        call(*arguments)
    except kind as error:
        return str(error)
    raise AssertionError("it returned")
"""


class Misuse(CommandTest):
    def run_program(self, text: str) -> None:
        self.file("endless.rules", ENDLESS)
        done = subprocess.run([sys.executable, "-c", START + textwrap.dedent(text)],
                              cwd=self.folder, capture_output=True, text=True, timeout=60)
        self.assertEqual((done.returncode, done.stderr), (0, ""))

    def test_another_thread_runs_meanwhile_and_ctrl_c_cancels(self) -> None:
        self.run_program("""
            signal.signal(signal.SIGINT, signal.default_int_handler)
            for _ in range(2):
                soon(lambda: os.kill(os.getpid(), signal.SIGINT))
                fails(KeyboardInterrupt, endless.derive, "n")
        """)

    def test_after_a_timeout_the_reasoner_goes_on_with_its_edits(self) -> None:
        self.run_program("""
            reasoner = elsat.loads("start(0).", logic="endless.rules", timeout=0.1)
            reasoner.timeout = None
            reasoner.add("start(-1)")
            reasoner.timeout = 0.1
            assert "time limit" in fails(elsat.Undecided, reasoner.add, "start(1)")
            reasoner.timeout = None
            assert list(reasoner.derive("n")) == [(-1,), (0,)]
        """)

    def test_a_signal_handler_cannot_enter_the_call_that_it_interrupts(self) -> None:
        self.run_program("""
            signal.signal(signal.SIGALRM, lambda *_: endless.close())
            signal.setitimer(signal.ITIMER_REAL, 0.1)
            assert "signal handler" in fails(elsat.Error, endless.derive, "n")
        """)

    def test_threads_with_small_stacks_ask_edit_and_close_at_once(self) -> None:
        self.run_program("""
            threading.stack_size(1 << 16)
            deep = "(" * 400 + "thumb" + ")" * 400
            rounds = threading.Semaphore(0)
            def work(number):
                try:
                    while True:
                        clinic.add(f":New{number} SubClassOf {deep}")
                        assert clinic.explain(f":New{number}", "digit").justifications
                        assert len(list(clinic.hierarchy())) > 30
                        assert clinic.remove(f":New{number} SubClassOf thumb")
                        rounds.release()
                except elsat.Error as error:
                    assert "closed" in str(error), error
            threads = [threading.Thread(target=work, args=[number]) for number in range(4)]
            for thread in threads:
                thread.start()
            for _ in range(40):
                assert rounds.acquire(timeout=30)
            clinic.close()
        """)

    def test_results_outlive_edits_and_their_reasoner(self) -> None:
        self.run_program("""
            count = len(list(clinic.hierarchy()))
            edges, why = clinic.hierarchy(), clinic.explain("thumb", "digit")
            next(edges)
            clinic.remove("thumb SubClassOf digit")
            del clinic
            assert len(list(edges)) == count - 1 and "thumb" in why._repr_html_()
        """)

    def test_the_interpreter_ends_while_daemon_threads_reason(self) -> None:
        self.run_program("""
            def ask():
                while True:
                    clinic.explain("thumb", "digit")
            for work in ask, ask, lambda: endless.derive("n"), lambda: endless.derive("n"):
                threading.Thread(target=work, daemon=True).start()
            time.sleep(0.1)
        """)

    def test_a_forked_child_can_go_on(self) -> None:
        self.run_program("""
            text = "".join(f"SubClassOf(<c{at}> ObjectSomeValuesFrom(<r> <c{at // 2}>))"
                           for at in range(5000))
            large = lambda: elsat.loads(f"Ontology({text})", threads=2)
            parent = large()
            parent.classify()
            if (child := os.fork()) == 0:
                os._exit(len(large().subclasses("r some c1")) + len(parent.subclasses("r some c2")))
            assert os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]) == 4
        """)

    def test_wrong_arguments_are_exceptions(self) -> None:
        self.run_program("""
            import copy
            for call in clinic.superclasses, clinic.add, clinic.entails, clinic.write, elsat.loads:
                for value in None, 1, ["thumb"]:
                    fails(TypeError, call, value)
            fails(TypeError, clinic.superclasses, "\\ud800")
            fails(TypeError, elsat.Reasoner, "clinic.ofn")
            fails(TypeError, copy.deepcopy, clinic)
            fails(ValueError, elsat.load, "a\\0b")
            fails(ValueError, lambda: clinic.explain("thumb", "digit", limit=-1))
            fails(elsat.Error, lambda: clinic.explain("thumb", "digit", weigh="heavy"))
            fails(elsat.Error, elsat.loads, b"\\xff\\x00\\x01")
        """)


if __name__ == "__main__":
    unittest.main()
