"""What an engineer types, and the formula that they mean. The browser's search is held to the same list."""

MEANT = {
    "aij8.cracking_moment": "Mc|M_c|mc|Ｍｃ|M c|ひびわれ|ひび割れ|ヒビワレ|ﾋﾋﾞﾜﾚ|亀裂|ひびわ|"
    "cracks|cracking-moment|解8.5|式(解8.5)",
    "aij8.beam_yield_moment": "My|梁の降伏モーメント|beam yield moments",
    "aij8.yield_stiffness_ratio": "αy|alpha_y|alphay|α_y|菅野",
    "aij_rc.beam_long_term_shear": "QAL|qal|Q_AL|剪断|せん断|せんだん|セン断|"
    "shear|beam shear|梁のせん断|許容剪断力|15.2|式（１５．２）",
    "aij_rc.column_safety_shear": "柱の許容剪断力",
    "aij_rc.young_modulus": "ヤング率|Young's modulus|youngs modulus|Ec",
    "bsl.shear_distribution": "Ai|A_i|Ai分布|Ａｉ 分布",
    "bsl.vibration_factor": "Rt|rt",
    "bsl.storey_shear": "令88条|施行令第88条|Order 88|地震力|story shear",
    "bsl.storey_drift": "令第82条の2|Order 82-2|層間変形角",
    "bsl.wind_pressure": "wind loads|風荷重",
    "beam.slab_end_moment": "CMQ|cmq|ＣＭＱ",
    "beam.simple_uniform_span_moment": "simply supported|simply-supported|simply supp|単純ばり",
    "beam.simple_uniform_deflection": "たわみ|撓み|タワミ|deflections|deflction",
    "beam.cantilever_uniform_deflection": "cantilever UDL deflection|片持ち梁のたわみ|キャンチ　撓み",
    "section.h_second_moment": "I-beam|I beam|H形鋼|H型鋼|H形 断面二次モーメント|I-beam moment of inertia",
    "ec2.shear_without_links": "VRdc|vrdc|V_Rd,c|VRd,c|V Rd c|ec2 6.2|eq. (6.2)|Eurocode shear",
    "ec2.class_strength": "fck|f_ck|C30/37",
    "ec2.crack_width": "crack widths|wk|ひび割れ幅|亀裂幅",
    "ec2.creep_coefficient": "creep|クリープ係数|φt",
    "beam.simple_point_span_moment": "PL/4",
    "beam.fixed_uniform_left_moment": "fixed end moments|wl^2/12",
    "section.h_modulus": "elastic section modulus UB",
    "aij_rc.slab_short_end_moment": "two-way slab moment|四辺固定スラブ",
    "aij_rc.bar_allowable_stress": "鉄筋の許容応力度 SD345",
    "bsl.live_load": "imposed load office|積載荷重 事務室",
    "bsl.eccentricity_ratio": "偏芯率",
    "ec2.punching_strength": "punching shear strength flat slab",
    "rebar.area": "D22|bar sizes|鉄筋 断面積",
}
SEARCHES = [(query, formula_id) for formula_id, queries in MEANT.items() for query in queries.split("|")]
