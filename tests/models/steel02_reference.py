"""Write steel02_reference.json from OpenSees. Only this script needs openseespy; the tests read its output."""

import json
import math
import random
from pathlib import Path

import openseespy.opensees as opensees


def histories():
    noise = random.Random(1)
    growing = [0.0004 * step**0.9 / 2 * math.sin(step / 3) for step in range(1, 151)]
    gauge = [0.0001 * step + 0.004 * math.sin(step / 8) + noise.gauss(0, 0.0003) for step in range(150)]
    return {
        "two_peaks": ((400, 200000, 0.02, 15, 0.925, 0.15), [0.01, -0.01]),
        "growing_cycles": ((399, 190000, 0.01, 20, 0.925, 0.15), growing),
        "noisy_gauge": ((530, 205000, 0.005, 15, 0.925, 0.15), gauge),
        "compression_first_with_pauses": (
            (684, 195000, 0.03, 10, 0.8, 0.3),
            [0, 0, -0.001, -0.012, -0.012, -0.0115, -0.02, 0.001, 0.001, 0.004, 0.003, 0.03, -0.025, 0],
        ),
        "no_hardening": ((345, 205000, 0, 18, 0.9, 0.15), [0.001, -0.001, 0.005, 0.002, 0.02, -0.004, 0.03]),
    }


def stresses(constants, strains):
    opensees.wipe()
    opensees.uniaxialMaterial("Steel02", 1, *map(float, constants))
    opensees.testUniaxialMaterial(1)
    for strain in strains:
        opensees.setStrain(float(strain))
        yield round(opensees.getStress(), 8)


if __name__ == "__main__":
    lines = [f'"made_with": "OpenSees {opensees.version()}, Steel02; N and mm"']
    for name, (constants, history) in histories().items():
        strains = [round(strain, 7) for strain in history]
        case = dict(zip(("sigma_y", "E_s", "b_h", "R_0", "c_R1", "c_R2"), constants, strict=True))
        lines.append(
            f'"{name}": {json.dumps(case | {"strain": strains, "stress": list(stresses(constants, strains))})}'
        )
    Path(__file__).with_suffix(".json").write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="utf-8")
