"""Level books in the shapes in which they are kept. The true heights are those of HEIGHTS."""

import pytest

import resect

HEIGHTS = {"CP": 100.5, "Peg": 100.9, "B": 101.2}
PAGE = "point,bs,is,fs\nA,1.500,,\nCP,1.700,,1.000\nPeg,,1.300,\nB,,,1.000\n"
SHAPES = {
    "aligned": "Point  B.S.   I.S.   F.S.\nA      1.500\nCP     1.700         1.000\n"
    "Peg           1.300\nB                    1.000\n",
    "millimetres": "Pt,BS [mm],IS [mm],FS [mm]\nA,1500,,\nCP,1700,,1000\nPeg,,1300,\nB,,,1000\n",
    "units-below": "Pt,Back,Inter,Fore\n,m,m,m\n" + PAGE.partition("\n")[2],
    "german-letters": "Punkt;R;Z;V\nA;1,500;;\nCP;1,700;;1,000\nPeg;;1,300;\nB;;;1,000\n",
    "backsight-unnamed": "point,bs,is,fs\nA,1.5,,\nCP,,,1.0\n,1.7,,\nPeg,,1.3,\n"
    "B,,,1.0\n,3.2,,2.0\n",
    "setups": "from,to,BS,FS\nA,CP,1.5,1.0\nCP,Peg,1.7,1.3\nPeg,B,1.3,1.0\n",
    "signed": "point,bs,is,fs\nA,+1.5,,\nCP,+1.7,,-1.0\nPeg,,-1.3,\nB,,,-1.0\n",
    "inverted": "point,bs,is,fs\nA,1.5,,\nCP,1.7,,1.0\nPeg,,1.3,\nRoof,-1.1,,-1.2\nB,,,1.1\n",
}


def levelled(write, text, **options):
    return resect.level(write("book.csv", text), **{"benchmarks": {"A": 100}} | options)


@pytest.mark.parametrize("name", SHAPES)
def test_a_page_gives_the_true_heights(name, write):
    result = levelled(write, SHAPES[name])
    assert {name: result[name].z for name in HEIGHTS} == pytest.approx(HEIGHTS)
    assert not (result.errors or result.warnings or result.notices)


def test_columns_may_be_named(write):
    result = levelled(
        write, PAGE.replace("point,bs,is,fs", "w,x1,x2,x3"), columns="1=point,2=bs,3=is,4=fs"
    )
    assert result["B"].z == pytest.approx(101.2)


@pytest.mark.parametrize(
    ("head", "values", "share"),
    [("distance", ("10", "10", "", "50"), 0.25), ("chainage", ("0", "20", "30", "100"), 0.2)],
)
def test_the_misclosure_is_shared_by_length(head, values, share, write):
    rows = zip(PAGE.splitlines(), (head, *values), strict=True)
    result = levelled(
        write, "".join(f"{a},{b}\n" for a, b in rows), benchmarks={"A": 100, "B": 101.196}
    )
    assert result["CP"].z == pytest.approx(100.5 - 0.004 * share, abs=1e-6)
    assert (result["CP"].status, result.loops[0]["misclosure"]) == ("ok", pytest.approx(0.004))


def test_an_unreadable_reading_costs_only_what_rests_on_it(write):
    result = levelled(write, PAGE.replace("1.300", "1.3OO"))
    assert "line 4" in result.errors[0]
    assert (result["Peg"].status, result["B"].z) == ("unsolved", pytest.approx(101.2))


@pytest.mark.parametrize(
    ("text", "options", "told"),
    [
        (PAGE, {"benchmarks": {"Z": 1}}, "No reading was taken on the benchmark 'Z'"),
        (PAGE, {"benchmarks": {}}, "--benchmark 'A=100'"),
        (PAGE.replace(",1.000", ",-1.000"), {}, "Every foresight is negative"),
        (PAGE.replace(".", ""), {}, "A staff reading of"),
    ],
)
def test_what_cannot_be_reduced_is_refused(text, options, told, write):
    with pytest.raises(resect.InputError, match=told):
        levelled(write, text, **options)


def test_a_reading_that_its_printed_level_contradicts_is_doubted(write):
    text = "point,bs,fs,rl\nA,1.500,,100.000\nCP,1.700,1.000,100.500\nB,,1.100,101.200\n"
    result = levelled(write, text)
    assert [each.status for each in result.points] == ["ok", "suspect"]


def test_spots_of_one_name_stay_apart(write):
    result = levelled(write, PAGE.replace("B,,,", "Peg,,1.500,\nB,,,"))
    assert (result["Peg"].z, result["Peg (2)"].z) == pytest.approx((100.9, 100.7))


def test_the_page_shows_its_checks_in_every_format(cli):
    line = "level samples/heights/staff-book.csv"
    assert "ΣBS − ΣFS = 0.003; Σrise − Σfall = 0.003; last − first = 0.003." in cli(line).stdout
    for form in ("csv", "json", "html", "pdf", "xlsx", "svg"):
        assert cli(line, "--lang", "de", "--format", form).exit_code == 0
