from mechbank.papers.sitting import Part
from mechbank.printing.views import key_of
from mechbank.problems.variant import Answer, Slip, Variant


def key(**about):
    answer = Answer("P", 100.0, "kN", "the load", **about)
    return key_of(Variant("1A01", "A", "", {}, (answer,)), Part("Q1a", "a", "number", 2, "P"))


def test_a_slip_that_would_be_marked_right_is_not_listed():
    slips = Slip("rounded", 101), Slip("sign", -100), Slip("shortcut", 90.5), Slip("halved", 50)
    assert key(slips=slips, also=(90.0,)).slips == ("50\u00a0kN (halved)",)
    assert key(slips=slips[1:2], sign="tension positive").slips == ("−100\u00a0kN (sign)",)


def test_a_band_of_the_answers_own_is_stated():
    assert key().band == ""
    assert key(whole=True).band == "Exactly"
    assert key(tolerance=0.05, absolute=0.5).band == "Within 5% or 0.5\u00a0kN"
    assert key(absolute=3.0).band == "Within the tolerance or 3\u00a0kN"
    assert key(absolute=0.1).band == ""


def test_a_shortcut_is_listed_only_where_it_lands_apart():
    assert key(also=(100.2, 103.0, 103.1, 97.0)).also == ("103\u00a0kN", "97\u00a0kN")
    assert key(also=(100.2,), tolerance=0.001).also == ("100.2\u00a0kN",)


def test_slips_that_are_new_to_a_part_lead_and_come_from_both_ends_of_its_working():
    first = Answer("A", 10.0, "", "the area", slips=(Slip("old", 40),))
    slips = Slip("old", 400), Slip("early", 50), Slip("alike", 50), Slip("middle", 25), Slip("late", 200)
    variant = Variant("1A01", "A", "", {}, (first, Answer("P", 100.0, "", "the load", slips=slips)))
    listed = key_of(variant, Part("Q1b", "b", "number", 2, "P")).slips
    assert listed == ("50 (early, or alike)", "200 (late)", "25 (middle)", "400 (old)")
