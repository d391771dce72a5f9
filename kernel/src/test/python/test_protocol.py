"""Jupyter's own conformance suite."""

import jupyter_kernel_test


class TestConformance(jupyter_kernel_test.KernelTests):
    kernel_name = "ilr"
    language_name = "java"
    file_extension = ".jsh"
    code_hello_world = 'System.out.println("hello, world");'
    code_stderr = 'System.err.println("oops");'
    completion_samples = [
        {"text": "Math.hyp", "matches": {"hypot("}},
        {"text": "%sol", "matches": {"%solve"}},
        {"text": "%solve x --set b", "matches": {"ball", "box"}},
    ]
    complete_code_samples = ["1", "int k = 1;", "%solve x", "%%solve\nx - 1\n"]
    incomplete_code_samples = ["if (true) {", "1 +", "%%solve\nx - 1"]
    invalid_code_samples = ["int k = 1)"]
    code_generate_error = 'throw new Error("a");'
    code_execute_result = [{"code": "1+2+3", "result": "6"}, {"code": "new int[] {1, 2}", "result": "[1, 2]"}]
    code_display_data = [
        {"code": "%solve x-1", "mime": "text/plain"},
        {"code": 'display(html("<b>x</b>"));', "mime": "text/html"},
    ]
    code_history_pattern = "1?2*"
    supported_history_operations = ("tail", "range", "search")
    code_inspect_sample = "Solver"
    code_clear_output = "clearOutput();"
