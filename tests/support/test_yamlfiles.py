import pytest

from mechbank._support.errors import InputError
from mechbank._support.yamlfiles import parse_yaml, read_yaml

ALIAS_BOMB = "a0: &a0 [x, x]\n" + "".join(
    f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 12)
)


def test_scalars_mean_what_they_look_like():
    data = parse_yaml("a: [15e6, no, 2026-12-21, 007, 1:30, '5', true, -.5, 1/3]", "f").data
    assert data["a"] == [15e6, "no", "2026-12-21", "007", "1:30", "5", True, -0.5, "1/3"]


def test_an_alias_is_its_anchor():
    assert parse_yaml("a: &x {b: 1}\nc: *x", "f").data["c"] == {"b": 1}


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("a: 1\nb: 2\na: 3", "line 3: 'a' is repeated from line 1"),
        ("a: 1\n\tb: 2", "line 2"),
        ("a: !!python/object/apply:os.getcwd []", "tags are not allowed"),
        ("a: &x [*x]", "no earlier anchor"),
        (ALIAS_BOMB, "over the limit"),
        ("a: " + "[" * 25 + "]" * 25, "over the limit of 20 levels"),
        ("a: " + "[" * 50_000, "line 1"),
        ("a: 1\n---\nb: 2", "second document"),
        ("", "no settings"),
        ("a: 1\nb:\u00a02", "line 2: a no-break space"),
        ("a: \x00", "not valid YAML"),
        ("#" * 300_000, "over the limit of 256 kB"),
    ],
    ids=range(12),
)
def test_a_bad_file_is_refused_by_name(tmp_path, text, words):
    (tmp_path / "bad.yaml").write_text(text, encoding="utf-8")
    with pytest.raises(InputError, match=r"bad\.yaml") as raised:
        read_yaml(tmp_path / "bad.yaml")
    assert words in str(raised.value)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_file_from_windows_reads_the_same(tmp_path, encoding):
    (tmp_path / "a.yaml").write_bytes("a: >\r\n  30°\r\n  σ\r\n".encode(encoding))
    assert read_yaml(tmp_path / "a.yaml").data == {"a": "30° σ\n"}


def test_a_code_page_is_not_guessed(tmp_path):
    (tmp_path / "a.yaml").write_bytes("a: 1\nb: 30°".encode("cp1252"))
    with pytest.raises(InputError, match="line 2: is not UTF-8"):
        read_yaml(tmp_path / "a.yaml")
