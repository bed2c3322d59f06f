import pytest

from tests.papers.banks import add_item, empty_bank, full_bank

FORMULA_ITEM = r"""
id: 1B50
title: Tip deflection & <b>load</b>
type: B
question: A cantilever of length $l$ carries a load ($W$). Its tip deflects by
choice:
  right: $\frac{W l^3}{3 E I}$
  wrong: ['$\frac{W l^3}{8 E I}$', '$\frac{W l^2}{2 E I}$', '$\frac{W l^3}{48 E I}$']
explanation: Integrate the curvature twice, <script>document.title = 'ran'</script> from the wall.
"""
COLUMN_ITEM = """
id: 2A50
title: A strut
type: A
given:
  l: {from: 2, to: 4, step: 0.5, unit: m, example: 3}
  d: {from: 40, to: 60, step: 5, unit: mm, example: 50}
question: A strut {{ l }} long and {{ d }} thick is pinned at both ends.
figure: column(l, 'pinned-pinned', circle(d))
steps:
  ratio: {is: 4 * l / d, ask: the slenderness ratio, unit: '', example: 240}
"""


@pytest.fixture(scope="session")
def bank(tmp_path_factory):
    """Shared, so never to be edited."""
    return full_bank(tmp_path_factory.mktemp("printing") / "bank")


@pytest.fixture
def small_bank(tmp_path):
    path = empty_bank(tmp_path / "course" / "bank")
    for item in ("1A01", "1B01", "2C01"):
        add_item(path, item)
    (path / "deflection" / "formula.yaml").write_text(FORMULA_ITEM)
    (path / "columns" / "strut.yaml").write_text(COLUMN_ITEM)
    return path


@pytest.fixture
def own_templates(small_bank):
    folder = small_bank.parent / "templates"
    folder.mkdir()
    return folder
