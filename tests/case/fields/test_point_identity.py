"""Which rows are the same point: in sums of fields, and in exclusions.

Every stress is uniaxial, so each expected value is a plain sum. The strength is 300 MPa.
"""

from pathlib import Path

import numpy as np
import pytest

import specfail


@pytest.fixture(autouse=True)
def scratch(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def table(heading, *rows):
    """The last cell of each row is its σx."""
    return f"{heading},sxx,syy,szz,sxy,syz,szx\n" + "".join(f"{row},0,0,0,0,0\n" for row in rows)


def abaqus(labels, regions):
    def line(cells):
        return "".join(f"{cell:>16}" for cell in cells) + "\n"

    text = "Field Output Report\n\nLoc 1 : Nodal values from source 1\n\n"
    for region, rows in regions.items():
        text += f"Field Output reported at nodes for region: {region}\n\n"
        text += line([*labels, *(f"S.S{n}" for n in (11, 22, 33, 12, 13, 23))])
        text += line([""] * len(labels) + ["@Loc 1"] * 6) + "-" * 130 + "\n"
        text += "".join(line([*row, *[0.0] * 5]) for row in rows)
        text += "\n  Maximum" + line([max(row[-1] for row in rows), *[0.0] * 5]) + "\n"
    return text


def checked(*files, exclude=(), added=True, **keys):
    cases = {}
    for name, content in zip("abc", files, strict=False):
        if isinstance(content, str):
            Path(name).write_text(content)
        else:
            with Path(name).open("wb") as file:
                np.save(file, content)
        cases[name] = {"results": name, "stress_unit": "MPa"}
    exclusions = [{"reason": "Restraint"} | entry for entry in exclude]
    case = {
        "member": {"type": "stress_field", "exclude": exclusions},
        "material": {"yield_strength": "300 MPa"},
        "theories": ["tresca"],
        "load_cases": cases,
    }
    sums = {"combinations": {"sum": dict.fromkeys(cases, 1)}} if added else {}
    return specfail.check(case | sums | keys)


def outcome(*files, **keys):
    result = checked(*files, **keys).to_dict()
    warnings = [w["code"] for w in result["warnings"] if w["code"] != "large-exclusion"]
    governing = result["governing"]
    return round(governing["equivalent_stress"], 6), governing["point"], warnings


def refusal(*files, **keys):
    with pytest.raises(specfail.CaseError) as raised:
        checked(*files, **keys)
    return raised.value.errors[0]


def swapped(heading, high, low):
    """The same two rows in both orders: 400 MPa if they are matched, but 220 MPa if not."""
    rows = f"{high},200", f"{low},20"
    return table(heading, *rows), table(heading, *rows[::-1])


@pytest.mark.parametrize(
    ("heading", "high", "low"),
    [("Knoten", 7, 8), ("node,face", "1,top", "1,bottom"), ("node,element", "5,E1", "5,E2")],
)
def test_an_unread_column_shows_rows_to_be_out_of_step(heading, high, low):
    first, second = swapped(heading, high, low)
    error = refusal(first, second)
    assert error.code == "mismatched-meshes" and heading.split(",")[-1] in error.message
    assert outcome(first, first + "," * first.split()[0].count(",") + "\n")[::2] == (400, [])


def test_an_unread_column_that_differs_is_a_warning():
    files = table("Knoten", "7,200", "8,20"), table("Knoten", "7,200", "9,20")
    assert outcome(*files)[2] == ["matched-by-order"]


def test_unread_columns_do_not_matter_where_ids_tell_rows_apart():
    files = table("node,rank", "1,1,200", "2,2,20"), table("node,rank", "1,2,20", "2,1,100")
    assert outcome(*files) == (220, "node 1", [])


def test_unread_columns_do_not_matter_where_positions_tell_rows_apart():
    first = table("x,y,rank", "0,0,1,200", "9,0,2,20")
    assert outcome(first, table("x,y,rank", "0,0,2,20", "9,0,1,100")) == (220, "point 1", [])


def test_unread_results_and_file_names_do_not_matter():
    first = table("job,T", "a,0.5,200", "a,1.5,20")
    assert outcome(first, table("job,T", "b,1.5,20", "b,0.5,100")) == (220, "point 1", [])


def of_elements(form, rows):
    if form == "csv":
        return table("element,node", *(",".join(map(str, row)) for row in rows))
    if form == "rpt":
        return abaqus(["Element Label", "Node Label"], {"P-1": rows})
    if form.startswith("npy"):
        names = [("element", int if form == "npy" else float), ("node", int)]
        names += [(name, float) for name in ("sxx", "syy", "szz", "sxy", "syz", "szx")]
        return np.array([(*row, 0, 0, 0, 0, 0) for row in rows], names)
    return " PRINT S    ELEMENT SOLUTION PER ELEMENT\n" + "".join(
        f"\n  ELEMENT= {element} SOLID185\n    NODE  SX  SY  SZ  SXY  SYZ  SXZ\n"
        f"    {node}  {stress}  0.0  0.0  0.0  0.0  0.0\n"
        for element, node, stress in rows
    )


@pytest.mark.parametrize("form", ["csv", "rpt", "npy", "npy of floats", "ansys"])
def test_unaveraged_stresses_match_by_element_too(form):
    rows = [(1, 5, 200.0), (2, 5, 20.0), (2, 6, 30.0)]
    for order in ([1, 0, 2], [2, 1, 0]):
        files = of_elements(form, rows), of_elements(form, [rows[n] for n in order])
        stress, point, warnings = outcome(*files)
        assert (stress, point.split(",")[0], warnings) == (400, "node 5 of element 1", [])


@pytest.mark.parametrize("form", ["{:d}", "{:.1f}", "{:.3e}"])
def test_an_element_is_matched_however_its_number_is_written(form):
    first = table("element,node", "1,5,200", "2,5,20")
    second = table("element,node", f"{form.format(2)},5,20", f"{form.format(1)},5,200")
    assert outcome(first, second) == (400, "node 5 of element 1", [])


def test_elements_are_matched_although_a_third_file_has_none():
    third = table("node,x,y", "5,0,0,1", "5,0,0,1")
    assert outcome(*swapped("element,node", "1,5", "2,5"), third)[0] == 401


def test_rows_without_an_element_are_read():
    assert outcome(table("node,element", "1,,200", "2,,9", "2,4,20")) == (200, "node 1", [])


def test_positions_are_compared_whichever_file_lacks_them():
    bare = table("node", "1,1", "2,1")
    one = table("node,x,y", "1,0,0,200", "2,100,0,20")
    other = table("node,x,y", "1,100,0,20", "2,0,0,200")
    assert "not in the same place" in refusal(bare, one, other).message


def test_a_small_model_far_from_the_origin():
    assert "not in the same place" in refusal(*swapped("x,y", "50000,0", "50008,0")).message
    rounded = table("x,y", "50000,0,1", "50008,0,1"), table("x,y", "50000.4,0,1", "50007.6,0,2")
    assert outcome(*rounded)[0] == 3
    assert outcome(table("node,x,y", "1,5000.4,0,1"), table("node,x,y", "1,5.000E+03,0,1"))[0] == 2


def test_a_box_may_use_the_coordinates_of_any_file_in_the_sum():
    files = table("node", "1,1", "2,1"), table("node,x [m],y [m]", "1,0,0,900", "2,1,0,20")
    assert outcome(*files, exclude=[{"box": {"x": [0, "1 mm"]}}]) == (21, "node 2", [])


def test_a_sum_is_not_named_after_one_files_step():
    files = table("node,load case", "1,dead,1"), table("node,load case", "1,wind,100")
    assert outcome(*files) == (101, "node 1", [])


def test_steps_match_by_time_however_it_is_written():
    first = table("node,time", "1,1,1", "1,2,10")
    assert outcome(first, table("node,time", "1,2.0E+00,100", "1,1.0,50"))[0] == 110
    halves = table("node,time,layer", "1,0.5,0.5,1", "1,1,0.5,10")
    assert outcome(halves, halves.replace(",", ";").replace(".", ","))[0] == 20
    assert "time 2" in refusal(table("node,time", "1,1,1", "1,3,1"), first).message


def assembly(form, bracket, pin):
    parts = {"BRACKET-1": bracket, "PIN-1": pin}
    if form == "csv":
        rows = [f"{part},{row}" for part, at in parts.items() for row in (f"17,{at}", "18,50")]
        return table("Part Instance Name,node", *rows)
    regions = {f"{part}.Region_1": [(17, at), (18, 50.0)] for part, at in parts.items()}
    return abaqus(["Node Label"], regions)


@pytest.mark.parametrize("form", ["csv", "rpt"])
def test_an_id_in_two_instances(form):
    both_fail, by_id = assembly(form, 900.0, 400.0), {"ids": [17]}
    error = refusal(both_fail, exclude=[by_id])
    assert error.code == "ambiguous-ids" and "node 17 of PIN-1" in error.message
    assert outcome(both_fail, exclude=[by_id | {"instance": "BRACKET-1"}])[::2] == (400, [])
    assert outcome(assembly(form, 900.0, 60.0), exclude=[by_id])[::2] == (50, ["ambiguous-ids"])
    assert "PIN-1" in refusal(both_fail, exclude=[by_id | {"instance": "PIN"}]).message


def test_an_id_of_a_node_in_one_file_and_an_element_in_another():
    files = table("node", "1,10", "2,900"), table("element", "1,10", "2,400")
    assert refusal(*files, exclude=[{"ids": [2]}], added=False).code == "ambiguous-ids"
    nodes = [{"ids": [2], "kind": "node"}]
    assert outcome(*files, exclude=nodes, added=False) == (400, "element 2", [])


def test_an_element_is_excluded_with_all_its_nodes():
    field = of_elements("csv", [(1, 2, 400), (2, 5, 900), (2, 6, 800)])
    elements = [{"ids": [2], "kind": "element"}]
    assert outcome(field, exclude=elements) == (400, "node 2 of element 1", [])


def test_excluding_by_row_number_beside_a_column_that_may_hold_ids():
    field = table("Knoten", "2,10", "3,20", "4,400")
    assert outcome(field, exclude=[{"ids": [3]}])[2] == ["ids-are-rows"]


def test_a_box_needs_both_bounds():
    field = table("x [mm],y [mm]", "0,0,900", "9,0,20")
    assert "two bounds" in refusal(field, exclude=[{"box": {"x": ["1 mm"]}}]).message


def test_the_report_accounts_for_every_column():
    report = specfail.render(checked(table("Node,Frame,Temp", "1,2,20.5,100")), "md")
    for row in ("Node | node id", "Frame | step", "Temp | not read"):
        assert row in report


def test_the_report_places_the_worst_point_and_lists_like_files_together():
    field = table("node,x [in],y [in]", "1,0,0,5", "2,1.5,-2,100")
    report = specfail.render(checked(field, field), "md")
    assert "The worst point is at (1.5, −2, 0) in." in report.replace("\\", "")
    assert "| a, b | sxx | sigma" in report
