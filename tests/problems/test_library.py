from mechbank.problems.library import formulas, formulas_behind


def test_a_method_is_not_taken_for_the_formula_of_the_same_name():
    behind = {name: formulas_behind(name) for name in formulas()}
    assert "greatest_moment_place" in behind["greatest_moment"]
    assert "greatest_moment" not in behind["greatest_moment_place"]
