"""The reasons for our own derivations, conventions and assumptions, written for the checker of a report.

To add a note, name its heading in methods/sources.py, cite that in the step, and write the text here. Then run
`python -m tests.write_derivation_pages`. A blank line ends a paragraph, and backticks hold a symbol, spelled like a
step id. A note must stand alone: a report carries only those that its steps cite.
"""

import re
from collections.abc import Iterable

from reportgen.engine.provenance import Note
from reportgen.engine.record import Step
from reportgen.engine.sources import Source
from reportgen.methods import sources

_GEOMETRY = {
    sources.UNDERCUT: """
        Take the point of the rack's rounded tip whose normal makes the angle `phi_U` with the rolling line, in the
        normal section. That angle runs from `alpha_n`, at the straight flank, to 90°. The point lies `h_U` below the
        rolling line. In the transverse section, its distance from the centre line of the tooth being cut is
        `w` = (π `m_n` / 2 − `E_fP` − `rho_fP` cos `phi_U`) / cos `beta`, and its normal has the slope
        tan `phi_U` / cos `beta`.

        By the law of gearing the point cuts when that normal passes through the pitch point, which is then
        `l_U` = `h_U` cos `beta` / tan `phi_U` away along the rolling line. With `r` = `d` / 2, the point is at the
        radius √((`r` − `h_U`)² + `l_U`²). The gear has rolled through (`w` + `l_U`) / `r`, so the half angle of the
        tooth there is `psi_U` = (`w` + `l_U`) / `r` − arctan(`l_U` / (`r` − `h_U`)).

        The involute begins where this equals its own half angle, `psi_b` − inv arccos(`d_b` / `d_U`). The steps as cut
        repeat this at the upper thickness allowance. The same formulas draw the root fillet in the figure of the teeth.
        """,
    sources.TIP_ALTERATION: """
        The profile shifts raise the two tips by `x_sum` `m_n` in all, while the centres move apart by only
        `a` − `a_d`. Taking the difference off each tip restores the tip clearance of the basic rack.
        """,
    sources.ALLOWANCES: """
        An allowance `E_sn` on the normal tooth thickness changes the tooth's half angle by `E_sn` / (`z` `m_n`) on
        every diameter. A limit of the dimension over balls is the nominal formula with the space changed by that
        angle. It is not linearised.
        """,
    sources.TIP_THICKNESS: """
        We ask for a tip thickness of at least 0.2 modules, and of 0.4 modules for surface-hardened teeth.
        """,
    sources.GAUGE_CHOICE: """
        The gauge should touch on the V-circle, which is the reference circle moved by the profile shift. We keep it
        within the middle half of the involute, so that large shifts and short teeth can be measured. A ball's diameter
        is rounded up to a multiple of 0.01 mm up to 0.5 mm, of 0.1 mm up to 2 mm, of 0.25 mm up to 4 mm, of 0.5 mm up
        to 12 mm, and of 1 mm above that.
        """,
    sources.GAUGE_CONTACT: """
        The span is normal to the flanks, so `W_k` cos `beta_b` of it lies in the transverse section, tangent to the
        base circle. This gives the diameter `d_MW` at which the gauge touches. The centre of a ball of diameter `D`
        lies `D` cos `beta_b` / 2 beyond its point of contact, along the base tangent. Equating the profile angle there
        with the one that the ball takes in the tooth space gives the diameter `D_Mv` of the ideal ball.
        """,
}

_RING_GEARS = {
    sources.RING_SPACE: """
        The tooth space of a ring has the form of an external tooth. The formulas of external gears therefore hold,
        with the other sign for the involute function and for the ball. The centre of a ball of diameter `D` lies
        `D` cos `beta_b` / 2 short of its point of contact, along the base tangent. A thickness allowance `E_sn`
        changes the half angle by `E_sn` / (`z` `m_n`); the limits are not linearised.
        """,
    sources.RING_TIP: """
        On the line of action, the ring's radius of curvature exceeds the pinion's by `g_T`. So `d_aclear` is the
        diameter of the ring that meets the pinion's root form diameter. A smaller tip diameter reaches the fillet.
        """,
    sources.RING_CUTTER: """
        Unless the shaper cutter is stated, it has half the ring's teeth. That is a large cutter, which gives a sharp
        fillet. Its assumed profile shift keeps it in mesh with any ring.
        """,
    sources.RING_CUTTING: """
        Cutter and ring are an internal pair without backlash. The cutter's involute ends where its tip radius
        `rho_fP` touches it. That is `rho_fP` cos `beta_b` beyond the centre of the radius, along the base tangent, as
        for a ball. The ring's radius of curvature there is greater by `a_0` sin `alpha_w0`, which gives its root form
        diameter. The angle `psi_M0` is the cutter's half angle at that centre, less the angle that the radius takes up.
        """,
    sources.RING_FILLET: """
        On the virtual spur gears, the centre of the cutter's tip radius lies on the circle of radius `r_Mv` about the
        cutter's axis. The normal of the fillet passes through the rolling point, at the angle `psi_F` to the common
        tangent. It meets that circle after the distance `l_M`.
        """,
    sources.TIP_COLLISION: """
        The tip circles cross at a point K, whose angles `phi_K_1` and `phi_K_2` from the line of centres follow from
        the law of cosines. From contact at the pitch point, the pinion turns by
        `phi_K_1` + inv `alpha_at_1` − inv `alpha_wt` to bring its tip corner to K, and the ring by 1 / `u` of that.
        The ring's corner started inv `alpha_wt` − inv `alpha_at_2` ahead, and must by then have passed K. The same
        relation gives the place of the ring's corner for any other place of the pinion's.
        """,
    sources.RADIAL_ASSEMBLY: """
        When the pinion is drawn back along the line of centres, its tip corner must stay nearer to that line than the
        ring's. The gap is least where the two corners move sideways equally fast as the gears turn. Taking them there
        to be equally far from the line, as they are at the limit, gives `phi_R`.
        """,
    sources.FIXED_RING: """
        The ring is taken as fixed, so it has no share in the vibration and the reduced mass is that of the pinion
        alone. For a light ring that turns, this overstates the resonance ratio.
        """,
}

_RATING = {
    sources.MATERIAL_DATA: """
        The heat treatment and the hardness of a named material come from the program's catalogue, unless they are
        stated. That hardness is our choice, and the catalogue's endurance limits hold at it.
        """,
    sources.HARDNESS_SCALES: """
        The Brinell hardness is taken as 0.95 of the Vickers hardness, or from the usual table for steel between
        20 and 65 HRC. Both conversions are approximate, most of all above 50 HRC.
        """,
    sources.NO_HARDNESS: """
        Without a hardness, the work hardening factor is taken as 1. This is on the safe side.
        """,
    sources.ROUGHNESS: """
        Where only one of the two roughness values is known, Rz is taken as 6 times Ra.
        """,
    sources.VISCOSITY_INDEX: """
        The oil is taken as a mineral oil with a viscosity index of 95. Its viscosity at 100 °C comes from a power law
        that we fitted to that index, within 3.5 % from ISO VG 22 to 1500. If only the viscosity at working temperature
        is stated, the oil is that one of index 95 which has it.
        """,
    sources.NO_SHAFT_DATA: """
        Without shaft data, the misalignment from the deflection of pinion and shaft is taken as 0. This is on the
        unsafe side, since deflection usually raises the face load factor.
        """,
    sources.SHARED_INERTIA: """
        The formula is that of ISO 6336-1 for one mesh. A gear with `n_mesh` meshes, such as a sun, lends each of them
        1 / `n_mesh` of its inertia.
        """,
    sources.STRESS_ALONG_PATH: """
        By Hertz, the contact stress is proportional to the square root of the line load divided by the relative radius
        of curvature. The curve starts from the rated stress at the pitch point, and scales it by both. Spur teeth share
        the load equally between the pairs in contact. With an overlap ratio of 1 or more the line load is taken as
        even, and between 0 and 1 it is interpolated. For spur gears the curve meets the pinion's rated stress at B.
        It contains `Z_eps`, so it lies below the Hertz pressure of a single pair of teeth. It enters no check.
        """,
    sources.LIFE_CURVE_PLACE: """
        On logarithmic scales the life curve consists of straight lines. Each of these steps gives the place along one
        line, from 0 at its start to 1 at its end. ISO 6336 writes the limited life as a power of the number of cycles,
        with exponents such as 0.3705, which is 1 / lg(5·10⁷ / 10⁵). The two forms are equal.
        """,
    sources.REVERSED_BENDING: """
        The root's stress limit is that of ISO 6336-3, multiplied by `Y_M`. Fully reversed bending leaves 0.7 of the
        limit, as KISSsoft takes it for a planet. We apply the factor to the whole life curve, which is on the safe side
        for a short life.
        """,
    sources.CYCLES_TO_FAILURE: """
        The life curve of ISO 6336 has three corners: the static limit, the endurance limit, and its end at 10¹⁰ cycles.
        Each is the stress limit of the standard at that life; for the root it includes the factor `Y_M` for reversed
        bending. Between the corners the curve is straight on logarithmic scales. The place of a stress between two
        corners is therefore also the place of its cycles to failure between theirs.
        """,
    sources.LIFE_CURVE_ENDS: """
        A bin whose stress lies below the end of the life curve, at 10¹⁰ cycles, does no damage. A bin above the static
        limit fails at its first cycle, and the life is then 0. The damage sum therefore jumps at both ends. A safety
        factor that lies on such a jump is rounded up to six digits.
        """,
    sources.HOTTEST_BIN: """
        The integral temperature is calculated for every bin of the spectrum. The hottest bin decides on scuffing,
        however short its share of the life.
        """,
    sources.SCUFFING_RELIEF: """
        A stated tip relief counts if both gears have one, and the smaller is taken. Otherwise, flanks that are run in
        have the relief `C_ay` of ISO 6336-1, which we take at any accuracy grade. New flanks have none.
        """,
    sources.FZG_TORQUE: """
        The pinion torque of the FZG test A/8.3/90 is 135.3 N·m at load stage 6 and 714.2 N·m at stage 14, as published
        results confirm. At any other stage it is taken as 3.726 N·m times the square of the stage.
        """,
}

_WEAR = {
    sources.EQUAL_HARDNESS: """
        Unless the hardness of both gears is known, the wear sums take them to be equally hard.
        """,
    sources.TOOTH_CHORD: """
        On the diameter `d`, a tooth spans the half angle `psi` in the transverse section; `beta` is here the helix
        angle on that diameter. The helix that crosses the tooth at right angles meets the flank after the angle
        `phi` = `psi` cos² `beta`, and after ½ `d` `phi` tan `beta` along the axis. The chord between two such points
        lies ½ `d` cos `phi` from the axis, which fixes `d` for a measured height. For the control chord of a drawing,
        the same steps run in reverse, from the chord to the half angle of the unworn tooth.
        """,
    sources.UNWORN_TOOTH: """
        Without a control chord from the drawing, the unworn tooth is the involute of the stated profile shift, at the
        mean of the two thickness allowances.
        """,
    sources.WEAR_RATE: """
        The greatest wear of either gear is taken to grow in proportion to the hours run, until it reaches the limit.
        """,
    sources.WEAR_FIT: """
        The model's worn layer is normal to the flank, and all wear is taken to lie on one flank. The flank's normal
        makes the angle `alpha_nx` − `phi_x` with the chord, where `alpha_nx` is the normal profile angle there. The
        predicted wear is proportional to the wear coefficient. With the predictions `p` for a coefficient of 1 and the
        readings `w`, least squares give `k_wfit` = Σ `p` `w` / Σ `p`². The misfit is the root mean square of the
        differences, divided by that of the readings.
        """,
}

_DESIGN = {
    sources.FIRST_SIZE: """
        With `d_1` = 2 `a` / (`i` + 1) and `b` = `psi_ba` `a`, the contact stress of ISO 6336-2 is
        `sigma_H`² = `Z`² `K` `T_1` (`i` + 1)³ / (2 `psi_ba` `i` `a`³). Here `Z` is the product of the stress factors,
        and `K` that of the load factors. This is solved for `a`, with usual values for the factors. The permissible
        stress allows 0.9 for life and lubrication. The result only says where the trials start.
        """,
    sources.SIZING_RULES: """
        The centre distance is rounded up to the series R20, and the face width to a normal size. The module is the
        largest of series I of ISO 54 within the range for that face width, or else of series II, or else the nearest.
        Unless that range is stated, smaller modules are tried if no profile shift clears the limits, if the shifts add
        up to more than 2, or if the transverse contact ratio is below 1.

        With a load, each size is rated in full. Sizes are tried upward until one passes, and downward until two in a
        row fail. The smallest that passes is taken.
        """,
    sources.CHOICE_OF_TEETH: """
        The pinion's teeth are first rounded down. If the profile shifts would then add up to more than 1.2, the wheel
        gets more teeth, within the tolerance of the ratio. If the sum stays above 1.2, or no size passes, the pinion's
        teeth are also rounded up. Its wheel is the one nearest to the ratio whose sum lies between 0 and 1.2, or else
        the one whose sum is nearest to that range. That pair is taken if it meshes soundly, its sum is nearer to the
        range, and it does no worse in the checks. Rounding up is also tried where a hunting tooth needs it.
        """,
    sources.HUNTING_TOOTH: """
        If the numbers of teeth have no common factor, each pinion tooth meets every wheel tooth in turn. Among such
        wheels within the tolerance of the ratio, we take the one nearest to the ratio whose profile shifts add up to
        between 0 and 1.2, or else the one whose sum is nearest to that range. If the wheel's teeth are stated, the
        pinion's are chosen in this way.
        """,
    sources.FIXED_TEETH: """
        Stated teeth are kept, and those of the mate follow from the ratio. With a stated module they fix the size.
        Otherwise the module is the next standard one up for the size, and the centre distance is rounded up to 1 mm,
        or to 0.5 mm up to 50 mm. If the centre distance is stated, the module is the next standard one down, and the
        helix angle makes the gears fit; if that angle is stated too, the module is the nearest.
        """,
    sources.SHIFT_CHOICE: """
        The sum of the profile shifts is split to meet the goal: equal wear sums, equal specific sliding at both roots,
        equal safety factors for the roots, or the least loss factor. The split must stay clear of undercut,
        interference, thin tips and a contact ratio below 1. The ends of that range are found among 1001 shifts within
        2.5 of an even split, and are then refined. If the goal lies beyond an end, that end is taken. If no shift is
        clear, the one that comes nearest is shown.
        """,
    sources.SEARCH: """
        Every combination of the varied values is a candidate, and is rated by the same formulas as a single pair. It is
        feasible if it has no error and stays within every required range; warnings do not count. Of equally good
        candidates the first is taken. If none is feasible, the one whose relative shortfalls add up to least is shown.
        """,
    sources.CONTACT_LINES: """
        The lines of contact cross a field that is `eps_alpha` base pitches long and `eps_beta` axial pitches wide.
        Whole pitches in either direction always hold the same length of line. Only the remaining corner of `n_alpha`
        by `n_beta` varies. Its mean share is `n_alpha` `n_beta`, and its least is `n_alpha` + `n_beta` − 1 or 0,
        whichever is more. The mean length `b` `eps_alpha` / cos `beta_b`, less that difference, gives `L_min`.
        """,
    sources.HELICAL_GAIN: """
        By Hertz, the torque at one contact stress is proportional to the length of contact times the relative radius of
        curvature, divided by the normal force per torque. Against a spur pair in single contact, the length is
        `lambda_min` `eps_alpha` / cos `beta_b` times as great. The radius in the normal section is
        sin `alpha_t` / (sin `alpha_n` cos `beta_b`) times as great, and the force is
        cos `alpha_n` / (cos `alpha_t` cos `beta_b`) times as great. With sin `alpha_n` = sin `alpha_t` cos `beta_b`
        and cos `alpha_n` cos `beta` = cos `alpha_t` cos `beta_b`, the ratio of the torques is
        `lambda_min` `eps_alpha` cos `beta` / cos³ `beta_b`. The effect of profile shift on curvature is ignored.

        The divisor `K_p` = 1.2 allows for load that gathers at the pitch point. It comes from a Russian paper on
        high-speed helical gears, of which we have only a fragment, without its title, its author or the formula
        itself. We rebuilt the formula from the terms that the fragment names.
        """,
    sources.SPUR_PAIR: """
        By ISO 6336-2, the torque at one nominal contact stress is inversely proportional to the square of
        `Z_H` `Z_eps` `Z_beta`. The spur pair for comparison has the same reference diameters and no profile shift, so
        its number of teeth need not be whole.
        """,
}

CONCHOIDAL = {
    sources.ARC_RACK: """
        The rack's flank is two arcs of radius `rho_c`, which meet on the datum line at the profile angle `alpha_n`.
        Along an arc, the sine of the profile angle grows by the distance from the datum line divided by `rho_c`. The
        arc ends at the depth `h_lP`, where the rounding of the rack's tip is tangent to it.
        """,
    sources.ARC_UNDERCUT: """
        Undercut begins where the rolling speed on the gear's flank is 0. For each depth on the rack, this gives a least
        number of teeth. The depth `h_U` is the one on the arc that makes this number greatest.
        """,
    sources.ARC_PATH: """
        The rack touches both gears where its normal passes through the pitch point. Take a contact at the height `h`
        above the pitch line. The sine of the profile angle `alpha` there exceeds sin `alpha_n` by the distance from the
        datum line divided by `rho_c`. The contact lies `h` / tan `alpha` from the pitch point, along the pitch line.
        From the datum line the flank recedes by a chord, whose slope is that at the mean of its two profile angles.
        These two lengths add up to the rack's travel `S`.

        Contact begins and ends on the tip circles, at A and E. The points B and D lie one pitch of travel from E and A,
        and the contact ratio is the whole travel in pitches. The tooth's half angle at the tip is the polar angle of
        the contact, less the gear's turn, plus a quarter pitch.
        """,
    sources.ARC_CURVATURE: """
        Speeds are fractions of the speed at the reference circle. At the height `h` and the rack's travel `S`, the
        contact runs along the rack's flank at `w_r` = 1 / (cos `alpha` · d`S`/d`h`). With the rack's curvature `kappa`,
        whose sign changes from one arc to the other, d`S`/d`h` = (sin `alpha_n` − `kappa` `x_1` `m_n`) /
        (sin² `alpha` cos `alpha`). Each gear slides on the rack at its angular speed times the distance of the contact
        from the pitch point, which gives the rolling speeds `w_1` and `w_2`. A flank's curvature is the rate at which
        its normal turns, divided by its rolling speed. The sum for both flanks is `chi`.
        """,
    sources.LOAD_SHARING: """
        Outside B to D two pairs of teeth are in contact, and each is taken to carry half the torque. The contact stress
        is proportional to the square root of that share divided by the load factor `Theta`. So the greatest stress
        belongs to the least `Theta` in single contact, or to twice the least on the whole path if that is smaller.
        """,
    sources.ARC_LOSS: """
        The loss factor is the normal load times the sliding speed, divided by the transmitted power. This is summed
        over the rack's travel and divided by the pitch. The integral is written over the height of the contact.
        """,
    sources.REFERENCE_ANGLE: """
        Unless the spec or its basic rack gives another, the involute pair for comparison has the profile angle that the
        conchoidal rack has on its datum line.
        """,
    sources.INVOLUTE_PAIR: """
        The pair for comparison has the same teeth, shifts and tip circles. Its rack is straight, so the profile angle
        `alpha` is constant and the rack has no curvature. The contact runs along the rack at sin `alpha` of the speed
        at the reference circle, and rises by π `m_n` sin `alpha` cos `alpha` in one pitch. It ends on the tip circles,
        and B and D lie one such rise from E and A.
        """,
}

CROSSED = {
    sources.CROSSED_RACKS: """
        In the normal section each rack's flank is one arc of curvature `kappa`. At the height `h` its profile angle
        `lambda` follows from sin `lambda` = sin `alpha_n` − `kappa` `h`. The flank ends at the depth `h_lP`, where the
        rounding of the rack's tip is tangent to it.
        """,
    sources.CONTACT_ANALYSIS: """
        In the normal section each rack's flank is one arc, or a straight line. A gear's flank is the curve of the
        points at which its rack cuts it, screwed along its axis. The flanks are rigid, and are centred on the common
        perpendicular of the axes. For 4001 points of the pinion's profile, Newton's method turns and slides both flanks
        until their positions and normals agree. Values between those points are interpolated. These steps cannot be
        worked by hand.

        Two curves of the transmission error, one pitch apart, cross at the handover. Away from the pitch point, the
        curvatures come from differences of the normals. The sliding is the difference of the two velocities, which
        agree along the normal. The paper's scuffing criterion is repeated from tip to tip, and its least value is at Y.
        """,
    sources.CROSSED_CURVATURE: """
        At the pitch point, each flank curves against its rack only across their line of contact, by `k_r`. The
        curvature tensors of the two flanks and the difference of the two racks add up to the tensor of the relative
        curvature. Its trace and its determinant are the sum and the product of the principal relative curvatures.
        """,
    sources.CONTACT_ELLIPSE: """
        This is Hertz's theory of elliptical contact, written with the ratio `c` of the long to the short axis. The
        complete elliptic integrals `K` and `E` take the parameter 1 − 1 / `c`². The ratio of the principal relative
        curvatures fixes `c`, and with it the factors `n_a` and `n_b` of the half axes. The greatest pressure is 1.5
        times the normal force divided by the area of the ellipse.
        """,
    sources.CROSSED_FRICTION: """
        The coefficient of friction is taken as 0.08, a rough figure for oiled steel. The efficiency and the forces
        depend on it.
        """,
    sources.CROSSED_FORCES: """
        At the pitch point the flanks slide along the teeth, and friction acts in that direction. The normal force and
        the friction are resolved along each gear's motion and along its axis. The efficiency is the wheel's tangential
        force times its speed, divided by that of the driving pinion.
        """,
}

INVOLUTE = {
    "Geometry and measuring": _GEOMETRY,
    "Ring gears": _RING_GEARS,
    "Rating": _RATING,
    "Wear": _WEAR,
    "Sizing, shift, search and comparison": _DESIGN,
}
NOTES = {source: text for group in (*INVOLUTE.values(), CONCHOIDAL, CROSSED) for source, text in group.items()}


def note_of(source: Source) -> Note:
    paragraphs = re.split(r"\n\s*\n", NOTES[source].strip())
    return Note(heading=str(source), paragraphs=tuple(map(_flowing, paragraphs)))


def _flowing(paragraph: str) -> str:
    """One line, in which a number stays with its unit and a function with its argument."""
    text = " ".join(paragraph.split())
    text = re.sub(r"(\d) (mm\b|%|°C|N·m|HRC)", "\\1\u00a0\\2", text)
    return re.sub(r"\b((?:sin|cos|tan|inv)[²³]?) `", "\\1\u00a0`", text)


def cited_by(steps: Iterable[Step]) -> tuple[Note, ...]:
    """The notes that these steps cite, in the alphabetical order of their headings."""
    cited = {step.source for step in steps}
    return tuple(note_of(source) for source in sorted(NOTES, key=str) if str(source) in cited)
