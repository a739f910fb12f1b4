"""The editor in a browser, as its user meets it."""

import re

import pytest
from playwright.sync_api import expect

import derive

BEAM = """\
```calc
L   = 6 m          # span
w   = 12 kN/m      # uniform load
M_a = 75 kN*m      # allowable moment
M = w*L^2/8 -> kN*m     # midspan moment
check M <= M_a     # bending
```
"""
JOBS = {
    "en": ("Create", "Form", "span", "unknown name", "Saved", "verified"),
    "ja": ("作成", "フォーム", "スパン", "定義されていません", "保存済み", "照合"),
}


def is_struck_out(tab):
    lines = tab.report.locator(".verdict").evaluate_all("all => all.map(e => getComputedStyle(e).textDecorationLine)")
    return set(lines) == {"line-through"}


def saves(tab):
    tab.keys.press("Control+s")
    expect(tab("#saved")).not_to_have_class("unsaved")


@pytest.mark.parametrize("lang", JOBS)
def test_a_whole_job(start, visit, folder, tmp_path, lang):
    create, form, span, unknown, saved, verified = JOBS[lang]
    tab = visit(start("--lang", lang).address)
    tab.button(create).click()
    tab.shows("ok")
    starter = (folder / "sheet.md").read_text(encoding="utf-8")
    assert f"lang: {lang}" in starter

    tab.replace("M/Z", "M/Zx")
    tab.shows("failed")
    expect(tab(".mark-error")).to_have_text("Zx")
    expect(tab("#problems")).to_contain_text(unknown)
    expect(tab("#stale")).to_be_visible()
    assert is_struck_out(tab) and "OK" not in tab.status.inner_text()
    tab.keys.press("Backspace")
    tab.shows("ok")
    assert not is_struck_out(tab) and not tab(".mark-error").count()

    tab.button(form).click()
    tab("#form").get_by_label(span).fill("8")
    tab.shows("ng")
    expect(tab.report.locator("#step-1")).to_contain_text("96")  # 12 × 8² / 8

    for name in ("PDF", "Word", "Excel"):
        report = tab.download(tab.button(name), tmp_path)
        tab.drop(report)
        expect(tab("#verify-dialog[open]")).to_contain_text(report.name)
        expect(tab("#verify-status")).to_have_attribute("data-verdict", "verified")
        expect(tab("#verify-status")).to_contain_text(re.compile(f"{verified}.*NG"))
        tab.keys.press("Escape")
    assert (folder / "sheet.md").read_text(encoding="utf-8") == starter

    table = tmp_path / "beams.csv"
    table.write_text("符号,w [kN/m]\nB1,9\nB2,10\n", encoding="cp932")  # at 8 m, M is 72 and 80 against 75.04 kN·m
    tab.drop(table)
    expect(tab("#batch-status")).to_contain_text(re.compile("OK 1.*NG 1"))
    expect(tab.page.frame_locator("#batch-report").locator("body")).to_contain_text("B2")
    rows = tab.download(tab.button("CSV"), tmp_path).read_text(encoding="utf-8-sig").splitlines()
    assert ",72," in rows[1].replace(".0,", ",") and ",NG," in rows[2]
    tab.keys.press("Escape")

    saves(tab)
    expect(tab("#saved")).to_have_text(saved)
    assert (folder / "sheet.md").read_text(encoding="utf-8") == starter.replace("L = 6 m", "L = 8 m")


def test_the_language_is_the_flags_else_the_sheets_else_the_locales(start, visit, folder):
    (folder / "plain.md").write_text(BEAM)
    (folder / "english.md").write_text("---\nlang: en\n---\n" + BEAM)
    tab = visit(start("plain.md", LC_MESSAGES="ja_JP.UTF-8").address)
    tab.shows("ok")
    expect(tab("#save")).to_have_text("保存")
    tab.keys.press("Control+o")
    tab.button("english.md").click()
    expect(tab("#save")).to_have_text("Save")
    tab = visit(start("english.md", "--lang", "ja").address)
    expect(tab.status).to_contain_text("検定")
    expect(tab.report.locator("h2").first).to_contain_text("Summary")


def test_no_ok_stands_while_a_result_is_awaited_and_the_next_key_drops_the_request(edit):
    tab, held = edit(BEAM), []
    tab.page.route("**/api/preview", lambda route: held.append(route))
    with tab.page.expect_request("**/api/preview"):
        tab.replace("6 m", "9 m")
    assert tab.status.get_attribute("data-verdict") == "pending" and is_struck_out(tab)
    with tab.page.expect_event("requestfailed", lambda request: "9 m" in request.post_data):
        tab.keys.type(" ")
    tab.page.unroute("**/api/preview")
    tab.keys.type(" ")
    tab.shows("ng")


def test_an_export_is_of_the_text_on_screen_when_it_arrives(edit, tmp_path):
    tab, held = edit(BEAM), []
    tab.page.route("**/api/export", lambda route: route.continue_() if held else held.append(route))
    with tab.page.expect_request("**/api/export"):
        tab.button("Word").click()
    tab.replace("6 m", "9 m")
    tab.shows("ng")
    with tab.page.expect_download() as event:
        held[0].continue_()
    event.value.save_as(tmp_path / "a.docx")
    tab.drop(tmp_path / "a.docx")
    expect(tab("#verify-status")).to_contain_text("NG, 0 of 1")
    tab.keys.press("Escape")
    tab.replace("9 m", "9 kN")
    tab.button("PDF").click()
    expect(tab("#banner-failure")).to_contain_text(".md:5")


def test_an_edited_report_and_a_strange_file_are_told(edit, tmp_path):
    tab = edit(BEAM)
    derive.sheet(tab.file).run().save(report := tmp_path / "a.html")
    report.write_text(report.read_text("utf-8").replace("<mn>54</mn>", "<mn>45</mn>"), "utf-8")
    tab.drop(report)
    expect(tab("#verify-status")).to_contain_text("NOT verified")
    expect(tab("#verify-details")).to_contain_text("54")
    tab.keys.press("Escape")
    tab.drop(tab.file)
    expect(tab("#banner-failure")).to_contain_text("neither a table nor a report")
    assert tab.text == BEAM


def test_the_report_keeps_its_place_and_a_step_leads_to_its_line(edit):
    steps = "".join(f"x_{n + 1} = x_{n} + 1 mm\n" for n in range(80))
    tab = edit(f"```calc\nx_0 = 5 mm\n{steps}check x_80 <= 1 m\n```\n")
    step = tab.report.locator("#step-50")
    step.click()
    assert tab.cursor_line == "x_50 = x_49 + 1 mm"
    top = step.bounding_box()["y"]
    tab.replace("5 mm", "6 mm")
    expect(step).to_contain_text("56")
    assert step.bounding_box()["y"] == pytest.approx(top, abs=2)
    tab.report.locator(".summary .verdict").click()
    assert tab.cursor_line == "check x_80 <= 1 m"


def test_a_report_that_was_mended_in_place_equals_one_that_is_drawn_afresh(edit):
    table = "table t\n| n | P [kN] |\n| 1 | 40 |\n| 2 | 25 |\ncheck P <= 50 kN\nend\ncheck"
    tab = edit(BEAM.replace("check", table))
    for old, new in (("6 m", "9 m"), ("25", "55"), ("| 1 |", "| 0 | 1 |\n| 1 |"), ("M = w", "k = 2*L\nM = w")):
        tab.replace(old, new)
        tab.shows("ng")
        mended = tab.report.locator("article").inner_html()
        tab.page.reload()
        tab.shows("ng")
        assert tab.report.locator("article").inner_html() == mended


def test_completion_and_hover_give_meanings(edit, context):
    with context.expect_event("requestfinished", lambda request: request.url.endswith("vocabulary")):
        tab, offer = edit(BEAM), ".cm-tooltip-autocomplete [aria-selected]"
    tab(".is-defined", has_text="M_a").hover()
    expect(tab(".hover")).to_have_text("M_a = 75 kN·mallowable moment")
    tab.select("# bending")
    tab.keys.press("End")
    tab.keys.type("\nx = M_")
    expect(tab(offer)).to_contain_text("allowable moment")
    tab.keys.press("Tab")
    tab.keys.type(" + 3 kN*")
    tab.keys.press("Control+Space")
    expect(tab(offer)).to_have_text("kN*ma moment")
    tab.keys.press("Tab")
    tab.keys.type(" + aij8.cracking_mom")
    expect(tab(".cm-completionInfo")).to_contain_text("sqrt(sigma_B)")
    tab.keys.press("Tab")
    tab.keys.type("Z_")
    expect(tab(offer)).to_contain_text("section modulus")
    tab.keys.press("Tab")
    assert tab.cursor_line == "x = M_a + 3 kN*m + aij8.cracking_moment(Z_e = )"
    tab.select("kN/m")
    tab.keys.press("Control+i")
    expect(tab(".hover")).to_contain_text("a force per length")


def test_enter_takes_no_offer_that_was_not_chosen(edit):
    tab = edit(BEAM)
    tab.select("# bending")
    tab.keys.press("End")
    tab.keys.type("\nx = 2*M_")
    expect(tab(".cm-tooltip-autocomplete [aria-selected]")).to_be_visible()
    tab.keys.press("Enter")
    assert "\nx = 2*M_\n" in tab.text


def test_by_keyboard_alone(start, visit, folder, tmp_path):
    tab = visit(start().address)
    expect(tab("#starters")).to_be_focused()
    tab.keys.press("Enter")
    tab.keys.type("g1\n")
    tab.shows("ok")
    tab.keys.press("Control+k")
    tab.keys.type("aij8.cracking_moment\n")
    tab.shows("failed")
    assert "M_c = aij8.cracking_moment()" in tab.text and "sigma_B = ? " in re.sub(" +", " ", tab.text)
    tab.keys.press("Control+Home")
    tab.keys.press("F8")
    assert "= ?" in tab.cursor_line
    tab.keys.press("Control+z")
    tab.shows("ok")

    tab.keys.press("Tab")
    tab.keys.press("Tab")
    for _ in range(5):
        if tab.report.locator("#step-1").evaluate("step => step === document.activeElement"):
            break
        tab.keys.press("Tab")
    tab.keys.press("Enter")
    assert tab.cursor_line.startswith("M = w*L^2/8")

    tab.keys.press("Control+e")
    expect(tab("#field-L")).to_be_focused()
    tab.keys.type("\n20")
    tab.shows("ng")
    saves(tab)
    assert "w = 20 kN/m " in (folder / "g1.md").read_text()
    tab.keys.press("Control+e")
    for _ in range(7):  # back over the search, the two views, Help, Excel and Word
        tab.keys.press("Shift+Tab")
    with tab.page.expect_download() as event:
        tab.keys.press("Enter")
    assert event.value.suggested_filename == "g1.pdf"


def test_japanese_is_typed_through_an_input_method(edit, context):
    def compose(*stages):
        for text in stages:
            session.send(
                "Input.imeSetComposition", {"text": text, "selectionStart": len(text), "selectionEnd": len(text)}
            )

    tab = edit(BEAM)
    session = context.new_cdp_session(tab.page)
    tab.select("span")
    tab.keys.press("Delete")
    tab.shows("ok")
    compose("s", "し", "しか", "しかん", "支間")
    tab.shows("pending")
    tab.keys.insert_text("支間")
    tab.shows("ok")
    assert tab.text == BEAM.replace("span", "支間", 1)
    expect(tab.report.locator("body")).to_contain_text("支間")

    tab.button("Form").click()
    tab("#form").get_by_label("支間").select_text()
    compose("７")
    expect(tab.report.locator("#step-1")).to_contain_text("73.5")  # a result arrives in mid-word
    compose("７．", "７．５")
    tab.keys.insert_text("７．５")
    tab.shows("ng")
    assert tab.text == BEAM.replace("6 m          # span", "７．５ m          # 支間")


def test_the_form_changes_only_what_was_changed_and_shows_a_slip_at_its_field(edit):
    more = 'term = "long"  # duration\nf_s = bsl.concrete_allowable_shear(F_c = 24 MPa)\n'
    table = "table t\n  | n | P [kN] |\n  | 1 |   40   |\nend\n"
    text = "---\nmember:\n---\n" + BEAM.replace("check", f"{more}{table}check")
    tab = edit(text, view="form")
    for slip in ("", "2+3", "6 # 7", "6,5", "1.2.3"):
        tab("#field-L").fill(slip)
        tab.shows("failed")
        expect(tab(".field:has(#field-L)")).to_contain_text("L still needs a value")
    tab.page.get_by_label("Unit of L").select_option("mm")
    tab("#field-L").fill("6500")
    tab.page.get_by_label("duration").select_option("short")
    tab.page.get_by_label("P [kN] 1").fill("4")
    tab.page.get_by_label("Member", exact=True).press_sequentially("B #1")
    tab("#field-M_a").fill("64")
    tab.shows("ok")
    expect(tab.report.locator("#step-1")).to_contain_text("63.38")  # 12 × 6.5² / 8
    changes = {"6 m ": "6500 mm ", '"long"': '"short"', "   40": "   4", "member:": "member: B #1", "= 75": "= 64"}
    for old, new in changes.items():
        text = text.replace(old, new)
    assert tab.text == text


def test_another_unit_keeps_the_quantity(edit):
    lines = ["L = ６.１m  # 😀", "T = 20 ℃", "p = 0.7 %", "N = −3 tf", "b = 300 mm"]
    tab = edit("\n".join(["```calc", *lines, "```"]), "none", "form")
    for name, unit, number in (
        ("L", "mm", "6100"),
        ("L", "ft", "20.01312336"),  # 6.1/0.3048
        ("L", "cm", "610"),
        ("T", "degF", "68"),
        ("p", "‰", "7"),
        ("N", "kN", "-29.41995"),  # 3 × 9.80665
    ):
        tab.page.get_by_label(f"Unit of {name}").select_option(unit)
        expect(tab(f"#field-{name}")).to_have_value(number)
    tab("#field-b").fill("350")
    tab.shows("none")
    assert tab.text.split("\n")[1:-1] == ["L = 610cm  # 😀", "T = 68 degF", "p = 7 ‰", "N = -29.41995 kN", "b = 350 mm"]


@pytest.mark.parametrize(
    "locale, shown, pasted",
    [
        (
            "ja-JP",
            ["1,200", "(1,234.5)", "(5) ", "▲1,000", "0.125", "12%"],
            ["1200", "-1234.5", "-5", "▲1000", "0.125", "12%"],
        ),
        ("de-DE", ["1.200", "1,200", "-1.234,5"], ["1200", "1.200", "-1234.5"]),
        ("en-GB", ["1,200", "1,5", "(5)"], ["1,200", "1,5", "-5"]),
        ("de-DE", ["1.200", "1.5"], ["1.200", "1.5"]),
        ("ja-JP", ["2024/4/1", "1/2", "(a)", "4-D22"], ['"2024/4/1"', "1/2", "(a)", "4-D22"]),
    ],
)
def test_a_pasted_number_is_the_one_that_the_spreadsheet_showed(edit, locale, shown, pasted):
    tab = edit("```calc\nk = 1\n```\n", "none")
    tab.page.evaluate("value => Object.defineProperty(navigator, 'language', {value})", locale)
    tab.select("k = 1")
    tab.paste("n\tP\r\n" + "".join(f"(1)\t{each}\r\n" for each in shown), "<table>")
    assert re.findall(r"\| \(1\) \| (.*?) +\|", tab.text) == pasted


def test_a_merged_cell_fills_its_rows_and_a_single_cell_stays_on_its_line(edit):
    tab = edit(BEAM)
    tab.select("12")
    tab.paste("1,200 \r\n", "<table><tr><td>1,200</table>")
    assert tab.text == BEAM.replace("12", "1200")
    expect(tab("#banner-pasted")).to_contain_text("1,200 was pasted as 1200")
    tab.select("# bending")
    html = "<table><tr><td rowspan=2>n<td colspan=2>P<tr><td>kN<td><tr><td>1<td rowspan=2>4<td>a<tr><td>2<td>b<tr><td>3"
    tab.paste("n\tP\t\r\n\tkN\t\r\n1\t4\ta\r\n2\t\tb\r\n3\t\tc\r\n", html)
    rows = ["|n|P||", "||kN||", "|1|4|a|", "|2|4|b|", "|3||c|"]
    assert re.findall(r"\|.*", tab.text.replace(" ", "")) == rows


def test_cells_from_excel_become_a_table_and_lines_with_tabs_do_not(edit):
    tab = edit(BEAM)
    paste = tab.paste
    tab.select("# bending")
    tab.keys.press("End")
    paste('階\t"P\n[kN]"\t備考\r\n2\t40\ta|b\r\n1\t25\t\r\n\t\t\r\n', "<table>")
    assert "table table_1\n    | 階 | P [kN] | 備考 |\n    | 2  | 40     | a¦b  |\n" in tab.text
    paste("0\t10\tx\r\n")
    paste("\n\tQ = running_sum(P)\t# shear\n\tcheck Q <= 70 kN\t# a")
    tab.shows("ng")
    expect(tab("#problems")).to_contain_text("1.07")  # (40 + 25 + 10)/70
    tab.keys.press("Control+End")
    paste("Load\tNote\nDead\tslab\n")
    expect(tab.report.locator("table.prose td", has_text="slab")).to_be_attached()


def test_a_sheets_text_stays_text(edit):
    tag = "<img src=x onerror=parent.hit=1><script>parent.hit=1</script>"
    prose = f"## {tag}\n\n{tag} [a](javascript:parent.hit=1) [out](https://example.invalid/)\n\n"
    tab = edit(f"---\ntitle: {tag}\n---\n{prose}" + BEAM.replace("span", tag).replace("bending", tag))
    expect(tab.report.locator("h1")).to_have_text(tag)
    tab.report.get_by_text("out", exact=True).click()
    tab.replace("6 m", "9 m")
    expect(tab("#problems")).to_contain_text(tag)
    tab.select("L^2")
    tab.keys.press("ArrowLeft")
    tab.keys.press("Control+i")
    expect(tab(".hover")).to_contain_text(tag)
    tab.button("Form").click()
    expect(tab("#form h3")).to_have_text(tag)
    expect(tab("label[for=field-L]")).to_contain_text(tag)
    assert not tab("img[src=x]").count() and not tab.report.locator("img, script, [href^=javascript]").count()
    assert tab("#report").get_attribute("sandbox") == "allow-same-origin"
    assert tab.page.evaluate("window.hit") is None


def test_a_shift_jis_file_stays_so_until_its_user_agrees(edit):
    text = BEAM.replace("span", "スパン").replace("\n", "\r\n")
    tab = edit(text.encode("cp932"))
    tab.replace("bending", "曲げ")
    saves(tab)
    text = text.replace("bending", "曲げ")
    assert tab.file.read_bytes() == text.encode("cp932")
    tab.replace("L^2", "L²")
    tab.keys.press("Control+s")
    tab.button("Save as UTF-8").click()
    expect(tab("#saved")).to_have_text("Saved")
    assert tab.file.read_bytes() == text.replace("L^2", "L²").encode()


def test_a_change_on_disk_is_loaded_or_else_both_texts_are_kept(edit):
    tab = edit(BEAM)
    tab.file.write_text(theirs := BEAM.replace("6 m", "9 m"))
    tab.shows("ng")
    assert tab.text == theirs
    tab.replace("span", "mine")
    tab.file.write_text(theirs := BEAM.replace("span", "theirs"))
    tab.keys.press("Control+s")
    tab.button("Save mine as a copy").click()
    tab("#copy-name").fill("my copy")
    tab.keys.press("Enter")
    expect(tab("#sheet-name")).to_have_text("my copy.md")
    assert tab.file.read_text() == theirs
    assert "9 m          # mine" in tab.file.with_name("my copy.md").read_text()


def test_the_report_follows_an_included_file_and_says_if_that_is_unsaved(edit, server):
    (limits := server.root / "limits.md").write_text("```calc\nM_a = 75 kN*m\nk = 2*M_a\n```\n")
    tab = edit(BEAM.replace("M_a = 75 kN*m", 'include "limits.md"'))
    limits.write_text("```calc\nM_a = 50.5 kN*m\nk = 2*M_a\n```\n")
    tab.shows("ng")
    tab.report.locator("#step-1").click()
    expect(tab("#sheet-name")).to_have_text("limits.md")
    assert tab.cursor_line == "k = 2*M_a"
    tab.replace("50.5", "60")
    saves(tab)
    tab.replace("60", "10")
    tab.keys.press("Control+o")
    tab.button(tab.file.name).click()
    expect(tab("#banner-unsaved")).to_contain_text("limits.md has changes that are not saved")
    tab.shows("warned")


def test_an_ng_in_a_called_sheet_leads_to_the_call_and_not_to_that_sheets_own_ok(edit, server):
    (server.root / "called.md").write_text(BEAM)
    call = 'B2 = sheet("called.md", L = 9 m)'
    tab = edit("Text.\n\n" * 80 + f'```calc\nB1 = sheet("called.md", L = 5 m)\n{call}\n```\n', "ng")
    tab("#problems button").click()
    assert tab.cursor_line == call
    expect(tab.report.locator(".step:has(.verdict.NG)")).to_be_in_viewport()
    tab.report.locator(".step:has(.verdict.NG)").click()
    expect(tab("#banner-alone")).to_contain_text(f"Its verdict is not that of {tab.file.name}")
    tab.button("Go back").click()
    tab.shows("ng")


def test_another_sheet_opens_at_its_top(edit, server):
    (server.root / "top.md").write_text("First.\n\n" + "Text.\n\n" * 80)
    tab = edit("Text.\n\n" * 80 + BEAM)
    tab.replace("bending", "last")
    tab.keys.press("Control+o")
    tab.button("top.md").click()
    expect(tab(".cm-line", has_text="First.")).to_be_in_viewport()


def test_a_batch_and_an_error_follow_an_included_file_too(edit, server, tmp_path):
    (limit := server.root / "limit.md").write_text("```calc\nM_a = 75 kN*m\n```\n")
    tab = edit(BEAM.replace("M_a = 75 kN*m", 'include "limit.md"'))
    (table := tmp_path / "rows.csv").write_text("id,w [kN/m]\nB1,12\n")  # M is 54 kN·m
    tab.drop(table)
    verdict = expect(tab("#batch-status"))
    verdict.to_have_attribute("data-verdict", "ok")
    server.ask("keep", name="limit.md", text="", version="", time=1)
    verdict.to_have_attribute("data-verdict", "warned")
    expect(tab("#batch-dialog")).to_contain_text("limit.md has changes that are not saved")
    limit.write_text("```calc\nM_a = 50 kN*m\n```\n")
    verdict.to_have_attribute("data-verdict", "ng")
    limit.rename(away := limit.with_name("away"))
    tab.shows("failed")
    verdict.to_have_attribute("data-verdict", "failed")
    away.rename(limit)
    tab.shows("ng")


def test_unsaved_text_survives_a_closed_tab_and_another_browser(edit, visit):
    tab = edit(BEAM)
    address = tab.page.url
    tab.replace("6 m", "9 m")
    tab.page.close()
    again = visit(address)
    again.shows("ng")
    with again.page.expect_response(lambda reply: "api/keep" in reply.url and "10 m" in reply.request.post_data):
        again.replace("9 m", "10 m")
    again.page.evaluate("localStorage.clear()")
    again.page.reload()
    expect(again("#banner-restored")).to_be_visible()
    assert "10 m" in again.text and tab.file.read_text() == BEAM
    with again.page.expect_response("**/api/forget"):
        again.button("Discard it").click()
    again.shows("ok")
    assert not tab.file.with_name(f".{tab.file.name}.unsaved").exists()


def test_text_typed_after_the_server_stopped_survives_and_shows_no_ok(start, visit, folder, tmp_path):
    (folder / "a.md").write_text(BEAM)
    server = start("a.md")
    tab = visit(server.address)
    tab.shows("ok")
    server.stop()
    tab.shows("gone")
    assert is_struck_out(tab)
    tab.replace("6 m", "9 m")
    assert "9 m" in tab.download(tab.button("Download the text"), tmp_path).read_text()
    tab.page.close()
    (folder / "a.md").write_text(BEAM + "Changed meanwhile.\n")
    again = visit(start("a.md", "--port", server.port).address)
    again.shows("ng")
    expect(again("#banner-changed")).to_be_visible()


def test_a_second_tab_takes_the_sheet_over_with_its_unsaved_text(edit, visit):
    first = edit(BEAM)
    first.replace("6 m", "9 m")
    second = visit(first.page.url)
    second.shows("ng")
    expect(first("#save")).to_be_disabled()
    expect(first.editor).to_have_attribute("contenteditable", "false")
    second.replace("9 m", "5 m")
    first.button("Edit it here").click()
    first.shows("ok")
    assert "5 m" in first.text
