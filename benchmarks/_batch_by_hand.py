"""The end-opening sheet written out by hand, CSV to CSV: once with polars, and once as a loop over pint quantities.

As a script it runs the polars version on TABLE and writes OUT.
"""

import csv
import sys

import polars as pl

TOP, BOTTOM, LENGTH = (
    "ratio: flexural margin, top bars in tension",
    "ratio: flexural margin, bottom bars in tension",
    "ratio: Length of the end bars",
)
RESULTS = ("M_top [kN*m]", "M_bottom [kN*m]", "_e_M_ru [kN*m]", TOP, BOTTOM, LENGTH)


def with_polars(table: str, output: str) -> None:
    frame = pl.read_csv(table, schema_overrides={"mark": pl.String})
    b, a, d_1, d_2, a_t1, a_t2, n_2, d_b, phi_b, a_r, p_w, sigma_y, sigma_b = map(pl.col, frame.columns[2:])
    b_si2 = (b - n_2 * d_b) / (n_2 * d_b)
    bond = 0.6 * ((0.086 * b_si2 + 0.11) * sigma_b.sqrt() + 103 * (b_si2 + 1) * p_w / 100)

    def face_moment(alpha_t: pl.Expr | float) -> pl.Expr:
        sigma_au = pl.min_horizontal(sigma_y, alpha_t * bond * phi_b * a_r / a_t2)
        return 0.9 * (sigma_y * a_t1 * d_1 + sigma_au * a_t2 * d_2) / 1e6

    top, bottom = face_moment(0.75 + sigma_b / 400), face_moment(1.0)
    hinge = 0.9 * d_1 * a_t1 * sigma_y * a / (a - a_r + 0.9 * 0.35 * d_1) / 1e6
    results = (top, bottom, hinge, hinge / top, hinge / bottom, 20 * d_b / a_r)
    failing = [pl.when(pl.col(name) > 1).then(pl.lit(name.replace("ratio", "NG"))) for name in (TOP, BOTTOM, LENGTH)]
    frame.lazy().with_columns(**dict(zip(RESULTS, results, strict=True))).with_columns(
        verdict=pl.when(pl.max_horizontal(TOP, BOTTOM, LENGTH) > 1).then(pl.lit("NG")).otherwise(pl.lit("OK")),
        message=pl.concat_str(failing, separator="; ", ignore_nulls=True),
    ).collect().write_csv(output, include_bom=True)


def with_pint(table: str, output: str) -> None:
    import pint

    units = pint.get_application_registry()
    mpa, root_mpa, knm = units.Quantity(1, "MPa"), units.Quantity(1, "MPa") ** 0.5, units.Unit("kN*m")
    with open(table, newline="") as source, open(output, "w", newline="") as target:
        reader, writer = csv.reader(source), csv.writer(target)
        heads = next(reader)
        column_units = [units.Unit(head.partition("[")[2].rstrip("]")) for head in heads[2:]]
        writer.writerow([*heads, *RESULTS, "verdict"])
        for row in reader:
            given = (units.Quantity(float(cell), unit) for cell, unit in zip(row[2:], column_units, strict=True))
            b, a, d_1, d_2, a_t1, a_t2, n_2, d_b, phi_b, a_r, p_w, sigma_y, sigma_b = given
            b_si2 = (b - n_2 * d_b) / (n_2 * d_b)
            bond = 0.6 * ((0.086 * b_si2 + 0.11) * root_mpa * sigma_b**0.5 + 103 * mpa * (b_si2 + 1) * p_w)
            top, bottom = (
                0.9 * (sigma_y * a_t1 * d_1 + min(sigma_y, alpha_t * bond * phi_b * a_r / a_t2) * a_t2 * d_2)
                for alpha_t in (0.75 + sigma_b / (400 * mpa), 1.0)
            )
            hinge = 0.9 * d_1 * a_t1 * sigma_y * a / (a - a_r + 0.9 * 0.35 * d_1)
            ratios = [float(each) for each in (hinge / top, hinge / bottom, 20 * d_b / a_r)]
            moments = [each.m_as(knm) for each in (top, bottom, hinge)]
            writer.writerow([*row, *moments, *ratios, "NG" if max(ratios) > 1 else "OK"])


if __name__ == "__main__":
    with_polars(*sys.argv[1:])
