"""The manual's end: raising the turbine, its first run, stopping it, and keeping it."""

from windwright.assemblies.store import spanners, tightening
from windwright.cad.assembly import Assembly
from windwright.cad.product import Chapter, Diagram, Step
from windwright.cad.sketch import Fill, Label, Sketch, Stroke, arc, box, curved_arrow
from windwright.cad.views import Y
from windwright.calc.axial.electrical import Generator
from windwright.calc.drives.asynchronous import GearedGenerator
from windwright.calc.tower.erection import Erection
from windwright.calc.turbine import Turbine


def raising_step(turbine: Turbine, whole: Assembly, fixing: str) -> Step:
    erection, joint = turbine.support.erection, turbine.support.foot.joint
    return Step(
        "Raise the turbine",
        (
            "Choose a day without wind. Tie the rotor with a cord that can be pulled loose from the ground. Keep "
            "everyone further from the foot than the turbine is high, but for those who work the winch and the ropes.",
            "Stand the gin pole upright at the hinge, guyed to both sides. Tie its top to the tower at the point "
            "below, and lead the winch's rope to its top from the far side.",
            "Tie a rope to the tower on the side where it lies, and two to the sides. The first must hold it back as "
            "it passes upright, or it falls towards the winch.",
            f"Winch it up without jerks. {fixing} Lower it the same way, and never climb it.",
        ),
        added=whole.members,
        eye=(-0.6, 0.12, 0.8),
        up=Y,
        tools=("gin pole", "winch with a brake, and its anchor", "ropes", *spanners(joint)),
        figures=(
            ("Gin pole", f"{erection.pole_m:.1f} m long, for a push of {erection.pole_n / 1000:.1f} kN"),
            ("Rope to the tower", f"{erection.lift_m:g} m from its foot; pull {erection.rope_n / 1000:.1f} kN"),
            ("Winch", f"{erection.anchor_m:.1f} m from the hinge; pull {erection.winch_n / 1000:.1f} kN"),
            ("Margins", "these are working loads; use rope that breaks at five times as much"),
            tightening(joint),
        ),
        diagrams=(_rigging(erection),),
    )


def _rigging(erection: Erection) -> Diagram:
    scale, sketch = 95 / erection.height_m, Sketch()
    top, lift, pole, winch = (
        scale * m for m in (erection.height_m, erection.lift_m, erection.pole_m, erection.anchor_m)
    )
    sketch.line((-top - 8, -4), (winch + 8, -4))
    sketch.line((-top, 0), (0, 0), (0, pole), pen="frame")
    sketch.line((-lift, 0), (0, pole), (winch, -2))
    sketch.add(Stroke(arc((0, 0), 1.5)), Fill(box(winch - 2, -4, winch + 2, 0)), Fill(box(-top - 2, -3, -top + 2, 6)))
    sketch.add(*curved_arrow((0, 0), top, 174, 162))
    labels = (
        ((-top, -8), "Head"),
        ((-0.45 * top, -8), f"Rope tied {erection.lift_m:g} m from the hinge"),
        ((0, -8), "Hinge"),
        ((winch, -8), f"Winch, at {erection.anchor_m:.1f} m"),
        ((0, pole + 4), f"Gin pole, {erection.pole_m:.1f} m"),
    )
    sketch.add(*(Label(at, text, 3) for at, text in labels))
    return Diagram(
        "The rigging, from the side. The pole tips with the tower; its side guys and the back rope are not drawn.",
        sketch,
    )


def running(turbine: Turbine) -> tuple[Chapter, ...]:
    first_hz, matching = turbine.support.tower.frequencies_hz[0], turbine.matching
    if isinstance(turbine.generator, GearedGenerator):
        stop = "Press the stop button: the spring brake stops the rotor."
    elif isinstance(turbine.generator, Generator):
        stop = (
            "In a lull, take the battery's fuse out and join the cable's two wires at once. The rotor slows to a "
            "crawl. Never leave the wires open."
        )
    else:
        stop = (
            "In a lull, close the brake switch. If the rotor does not slow to a crawl within half a minute, open it "
            "again, or the winding burns."
        )
    turning = (
        f"In a rising wind the vane must lift and the rotor turn away: by about 30° at {turbine.yaw.rated_wind_m_s:g} "
        "m/s."
        if turbine.yaw.turns_away
        else "In a rising wind both blades must pitch together, without shaking."
    )
    return (
        Chapter(
            "The first run",
            (
                "With the rotor still tied, pull the tower's top with a rope, let go, and count its swings. Far "
                "fewer than below mean a loose joint or soft soil.",
                "Connect the load, and free the rotor in a light wind. Watch from upwind. Try the way of stopping "
                f"it. {turning} If it shakes, or passes the highest speed below, stop it and find the cause.",
            ),
            (
                ("Swings of the tower in a minute", f"about {60 * first_hz:.0f}"),
                ("It shakes a little as the rotor passes", f"{60 * first_hz:.0f} rpm"),
                ("Highest speed with the load on", f"{matching.top.rpm:.0f} rpm"),
            ),
        ),
        Chapter(
            "How to stop the rotor",
            (
                stop,
                "Never try to stop it by hand or with a rope. Before anyone works on it, lower the tower on a calm "
                "day, and tie the rotor.",
            ),
        ),
        Chapter(
            "Maintenance",
            (
                "Every month: listen for new noise, see that the head follows the wind, and untwist the cable at the "
                "tower's foot.",
                "After a month, after every storm, and then every year: lower the turbine. Check every bolt's "
                "torque. Look for cracks at the blades' roots, their arms, and every weld. Feel for play in all "
                "bearings, and oil any hinges.",
                "Mend the paint, above all on the blades' noses and where the strips leave the concrete. Replace a "
                "cracked part; do not weld or glue it.",
            ),
        ),
    )
