package design

import (
	"fmt"
	"math"

	"beltcalc/design/column"
	"beltcalc/design/internal/traction"
	"beltcalc/design/unit"
	"beltcalc/design/value"
)

var (
	pullPerBelt = term("Pull per belt", "ΔF", unit.OfForce)
	beltMass    = term("Belt mass", "m", unit.OfMassPerLength)
)

// hold is what friction and speed allow a belt to do.
type hold struct {
	ratio       float64
	centrifugal unit.Force
}

func (c *calc) tensionRatio(friction float64, h how) float64 {
	put(c, value.Friction, friction, h)
	return put(c, value.TensionRatio, traction.Ratio(friction, c.layout.Wrap), is("exp({μ} × {θ} × π / 180°)"))
}

func (c *calc) centrifugal(mass unit.MassPerLength, h how) unit.Force {
	if mass == 0 {
		return put(c, value.Centrifugal, unit.Force(0), rule("none, since the belt's mass is not known"))
	}
	put(c, beltMass, mass, h)
	return put(c, value.Centrifugal, traction.Centrifugal(mass, c.v), is("{m} × {v}²"))
}

// flatFriction is the friction as given, else by the materials, else 0.3.
func (c *calc) flatFriction(material string) (float64, how) {
	if c.in.Friction.given {
		return c.in.Friction.value, asGiven
	}
	pulley := c.in.PulleyMaterial
	if pulley == "" {
		pulley = "cast iron"
	}
	friction, found, ok := c.cat.Friction(material, pulley)
	if !ok {
		c.flag(Assumed, column.Friction, "The friction is taken as 0.3, since the tables have none for this belt and pulley.")
		return 0.3, rule("assumed")
	}
	if c.out.Method == Tension {
		c.flag(Assumed, column.Friction, fmt.Sprintf("The friction is taken as %s, for %s on %s.", c.number(friction), found, pulley))
	}
	return friction, table("friction", "for the materials of the belt and the pulley")
}

// forcesAtSlip are the least tensions that carry a power; formula gives the pull.
func (c *calc) forcesAtSlip(power unit.Power, formula string, h hold) (tight unit.Force) {
	pull := put(c, pullPerBelt, traction.Pull(power, c.running(), c.v), is(formula))
	tight = put(c, value.Tight, traction.Tight(pull, h.centrifugal, h.ratio), is("{Fc} + {ΔF} × {R} / ({R} − 1)"))
	slack := put(c, value.Slack, traction.Slack(tight, h.centrifugal, h.ratio), is("{Fc} + {ΔF} / ({R} − 1)"))
	c.forcesAtRest(tight, slack, h.centrifugal)
	return tight
}

func (c *calc) forcesAtRest(tight, slack, centrifugal unit.Force) (initial unit.Force) {
	static := put(c, value.StaticTension, (tight+slack)/2, is("({F1} + {F2}) / 2"))
	initial = put(c, value.Initial, static-centrifugal, is("{Fs} − {Fc}"))
	// Round a capstan the two ends leave in directions that the row does not give.
	if !c.in.Turns.given && !unit.AtMost(2*math.Pi, c.layout.Wrap) {
		put(c, value.ShaftLoad, traction.ShaftLoad(static, c.running(), c.layout.Wrap), is("2 × {z} × {Fs} × sin({θ} / 2)"))
	}
	return initial
}

func (c *calc) flagSpunOut() {
	c.flag(OutsideRating, column.DriverSpeed, "At "+c.speed(c.v)+" the belt's own weight uses up all the tension that it may carry. Use smaller pulleys or a stronger belt.")
}

// flatBelts takes the number of flat or round belts side by side, which is nearly always one.
func (c *calc) flatBelts() {
	c.belts = c.in.Belts.Or(1)
	c.work.define("z", unit.OfCount, float64(c.belts))
	if c.in.Belts.given {
		put(c, value.Belts, c.belts, asGiven)
	}
}
