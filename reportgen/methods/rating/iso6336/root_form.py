"""ISO 6336-3: form factor and stress correction factor of a gear cut by a rack, by method B."""

from dataclasses import replace

from reportgen.engine.declarations import formula, required, solved
from reportgen.engine.notation import acos, cos, inv, pi, sin, sqrt, tan
from reportgen.methods.geometry import teeth
from reportgen.methods.rating.iso6336.keys import MOST_THINNING
from reportgen.methods.sources import EDITION_2006, EDITION_2019, iso_6336

TITLE = "Critical section of the root"


@formula("Profile shift of the root form", source=iso_6336(3), when="root_form == 'nominal'")
def x_F_i(x_i):
    return x_i


x_F_i__generated = x_F_i.again("Profile shift of the root form", when="root_form == 'generated'", x_i="x_E_i")
x_F_i__thinned, x_F_i__hardly_thinned = (
    replace(way, when=f"root_form == 'by-allowance' and min(E_sns_1, E_sns_2) {relation} -{MOST_THINNING} * m_n")
    for way, relation in ((x_F_i__generated, "<"), (x_F_i, ">="))
)
x_F_i__generated_lower = teeth.x_E_i.again(
    "Profile shift of the root form", when="root_form == 'generated-lower'", x_E_i="x_F_i", E_sns_i="E_sni_i"
)


@formula("Virtual transverse contact ratio", source=iso_6336(3, "(17)"))
def eps_alphan(eps_alpha, beta_b):
    return eps_alpha / cos(beta_b) ** 2


@formula("Reference diameter of the virtual spur gear", "mm", source=iso_6336(3, "(18)"))
def d_n_i(m_n, z_n_i):
    return m_n * z_n_i


@formula("Base diameter of the virtual gear", "mm", source=iso_6336(3, "(20)"))
def d_bn_i(d_n_i, alpha_n):
    return d_n_i * cos(alpha_n)


@formula("Tip diameter of the virtual gear", "mm", source=iso_6336(3, "(21)"))
def d_an_i(d_n_i, d_Na_i, d_i):
    return d_n_i + d_Na_i - d_i


@formula("Diameter at the outer point of single contact", "mm", source=iso_6336(3, "(22)"))
def d_en_i(d_an_i, d_bn_i, m_n, alpha_n, eps_alphan):
    return sqrt((sqrt(d_an_i**2 - d_bn_i**2) - 2 * pi * m_n * cos(alpha_n) * (eps_alphan - 1)) ** 2 + d_bn_i**2)


@formula("Profile angle at the point of load", "rad", source=iso_6336(3, "(23)"))
def alpha_en_i(d_bn_i, d_en_i):
    return acos(d_bn_i / d_en_i)


@formula("Tooth thickness half angle at the point of load", "rad", source=iso_6336(3, "(24)"))
def gamma_e_i(x_F_i, alpha_n, z_n_i, alpha_en_i):
    return (0.5 * pi + 2 * x_F_i * tan(alpha_n)) / z_n_i + inv(alpha_n) - inv(alpha_en_i)


@formula("Load angle", "deg", source=iso_6336(3, "(25)"))
def alpha_Fen_i(alpha_en_i, gamma_e_i):
    return alpha_en_i - gamma_e_i


@formula("Auxiliary value for the rack's root radius", source=iso_6336(3, "(27)"))
def G_i(rho_fP_star_i, h_fP_star_i, x_F_i):
    return rho_fP_star_i - h_fP_star_i + x_F_i


@formula("Auxiliary angle for the 30° tangent", "rad", source=iso_6336(3, "(28)"))
def H_i(z_n_i, E_fP_i, m_n):
    return 2 / z_n_i * (pi / 2 - E_fP_i / m_n) - pi / 3


@solved("Angle that locates the 30° tangent", "rad", between=("0", "1.3"), source=iso_6336(3, "(29)"))
def theta_i(theta_i, G_i, z_n_i, H_i):
    return theta_i == 2 * G_i / z_n_i * tan(theta_i) - H_i


@formula("Chord of the critical section", "mm", source=iso_6336(3, "(30)"))
def s_Fn_i(m_n, z_n_i, theta_i, G_i, rho_fP_star_i):
    return m_n * (z_n_i * sin(pi / 3 - theta_i) + sqrt(3) * (G_i / cos(theta_i) - rho_fP_star_i))


@formula("Fillet radius at the critical section", "mm", source=iso_6336(3, "(31)"))
def rho_F_i(m_n, rho_fP_star_i, G_i, theta_i, z_n_i):
    return m_n * (rho_fP_star_i + 2 * G_i**2 / (cos(theta_i) * (z_n_i * cos(theta_i) ** 2 - 2 * G_i)))


@formula("Bending moment arm", "mm", source=iso_6336(3, "(32)"))
def h_Fe_i(d_en_i, gamma_e_i, alpha_Fen_i, m_n, z_n_i, theta_i, G_i, rho_fP_star_i):
    return d_en_i / 2 * (cos(gamma_e_i) - sin(gamma_e_i) * tan(alpha_Fen_i)) - m_n / 2 * (
        z_n_i * cos(pi / 3 - theta_i) + G_i / cos(theta_i) - rho_fP_star_i
    )


@formula("Load distribution factor", source=iso_6336(3, "(10) to (14)"), when=EDITION_2019)
def f_eps(eps_beta, eps_alphan):
    return (
        1 / sqrt(eps_alphan)
        if eps_beta >= 1
        else (1 if eps_alphan < 2 else 0.7)
        if eps_beta == 0
        else sqrt((1 - eps_beta if eps_alphan < 2 else (1 - eps_beta) / 2) + eps_beta / eps_alphan)
    )


@formula("Form factor", source=iso_6336(3, method="B"), when=EDITION_2006)
def Y_F_i(h_Fe_i, m_n, alpha_Fen_i, s_Fn_i, alpha_n):
    return 6 * h_Fe_i * m_n * cos(alpha_Fen_i) / (s_Fn_i**2 * cos(alpha_n))


Y_F_i__2019 = Y_F_i.times("f_eps", when=EDITION_2019, source=iso_6336(3, "(9)", method="B"))


@formula("Ratio of root chord to moment arm", source=iso_6336(3, "(63)"))
def L_i(s_Fn_i, h_Fe_i):
    return s_Fn_i / h_Fe_i


@formula("Notch parameter", source=iso_6336(3, "(64)"))
def q_s_i(s_Fn_i, rho_F_i):
    return s_Fn_i / (2 * rho_F_i)


@required(about="t_g_i", fix="check the depth and the radius of the notch")
def notch_in_range_i(t_g_i, rho_g_i):
    """ISO 6336-3 rates a grinding notch less than 4 radii deep, and this is {t_g_i} deep at a radius of {rho_g_i}"""
    return t_g_i < 4 * rho_g_i


@formula("Factor by which the grinding notch raises the stress", source=iso_6336(3, "(65)"))
def Y_g_i(t_g_i, rho_g_i):
    """The notch is taken to lie at the critical section, where it does the most harm."""
    return 1.3 / (1.3 - 0.6 * sqrt(t_g_i / rho_g_i))


@formula("Stress correction factor", source=iso_6336(3, "(62), (65)", method="B"), valid="1 <= q_s_i < 8")
def Y_S_i__notched(L_i, q_s_i, Y_g_i):
    return (1.2 + 0.13 * L_i) * q_s_i ** (1 / (1.21 + 2.3 / L_i)) * Y_g_i


Y_S_i = replace(Y_S_i__notched.with_term(" * Y_g_i", ""), source=iso_6336(3, "(62)", method="B"))
