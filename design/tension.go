package design

import (
	"math"

	"beltcalc/design/column"
	"beltcalc/design/internal/traction"
	"beltcalc/design/unit"
	"beltcalc/design/value"
)

var (
	dryFriction = term("Friction before wedging", "μ0", unit.OfNumber)
	grooveAngle = term("Groove angle", "α", unit.OfAngle)
)

// byTension works from first principles: friction, wrap and a limit on tension.
func (c *calc) byTension() {
	c.exactSpeeds()
	c.layForTension()
	c.duty()
	c.topic("Belt")
	band := c.band()
	if !c.grooved() {
		c.statedWidth()
	}
	// A limit alone gives the speed of most power, so that row needs no speed.
	findsSpeed := c.power == 0 && band.hasMass()
	wrapped := c.layout.Wrap > 0 || c.needDiameters()
	moving := findsSpeed || c.needSpeed()
	if !c.need(c.power > 0 || c.in.limitsTension(), column.Power) || !wrapped || !moving || c.status() == Error {
		c.statedBelts()
		return
	}
	ratio := c.tensionRatio(c.grippingFriction())
	if !c.sizeBand(band, ratio) {
		c.statedBelts()
		return
	}
	c.nameBand()
	limit, limited := c.bandLimit(band)
	mass, ofMass := c.bandMass(band)
	if best := c.bestSpeed(limit, mass); c.v == 0 && best > 0 {
		c.assumeSpeed(best)
	}
	if !limited || !c.needSpeed() {
		c.statedBelts()
		return
	}
	h := hold{ratio, c.centrifugal(mass, ofMass)}
	if limit = c.runningLimit(limit, h); limit == 0 {
		c.forcesOnly(h)
	} else {
		c.rateByTension(limit, band.strongest, h)
	}
}

func (c *calc) layForTension() {
	switch {
	case c.section != nil && c.in.Belt.Number.given:
		c.layVBelt()
	case c.out.Type != Pulley || c.in.Centers.stated():
		c.layByCenters()
	default:
		c.statedWrap()
	}
	if c.out.Type == Pulley && c.layout.Wrap == 0 {
		c.layout.Wrap = put(c, value.Wrap, unit.Angle(math.Pi), rule("half the pulley, since none is given"))
	}
}

// statedBelts shows the count of a drive that cannot be rated.
func (c *calc) statedBelts() {
	if c.grooved() && c.in.Belts.given {
		c.belts = put(c, value.Belts, c.in.Belts.value, asGiven)
	}
}

func (c *calc) oneBeltIfUncounted() {
	if c.belts == 0 {
		c.belts = 1
		c.work.define("z", unit.OfCount, 1)
	}
}

func (c *calc) grippingFriction() (float64, how) {
	friction, h := c.flatFriction(c.in.Belt.material())
	angle := c.in.GrooveAngle
	if !angle.given && c.out.Type != V {
		return friction, h
	}
	if !angle.given {
		c.flag(Assumed, column.GrooveAngle, "The groove angle is taken as 38°.")
	}
	put(c, dryFriction, friction, h)
	return traction.Wedged(friction, put(c, grooveAngle, angle.Or(38*unit.Degree), givenOr(angle.given, "assumed"))), is("{μ0} / sin({α} / 2)")
}

func (c *calc) bestSpeed(limit unit.Force, mass unit.MassPerLength) unit.Speed {
	h := is("√({Fa} / (3 × {m}))")
	if limit == 0 {
		limit, h = c.in.InitialTension.value, is("√({T0} / (3 × {m}))")
	}
	if limit == 0 || mass == 0 {
		return 0
	}
	c.work.define("m", unit.OfMassPerLength, float64(mass))
	return put(c, value.BestSpeed, traction.BestSpeed(limit, mass), h)
}

func (c *calc) assumeSpeed(best unit.Speed) {
	c.v = put(c, value.BeltSpeed, best, rule("the speed of most power, since none is given"))
	c.flag(Assumed, column.BeltSpeed, "The belt speed is taken as "+c.speed(best)+", at which it carries the most power.")
	if c.d1 > 0 && c.n1 == 0 {
		c.n1 = put(c, value.DriverSpeed, unit.Rotation(float64(best)/(math.Pi*float64(c.d1))), is("{v} / (π × {d1})"))
	}
}

// runningLimit lowers the limit to what the tension at rest can become. A belt
// set no tighter than its centrifugal tension is given that, and so no grip.
func (c *calc) runningLimit(limit unit.Force, h hold) unit.Force {
	rest := c.in.InitialTension
	if !rest.given {
		return limit
	}
	tight := max(rest.value, traction.TightFromRest(rest.value, h.centrifugal, h.ratio))
	switch {
	case limit > 0 && limit <= tight:
		return limit
	case rest.value <= h.centrifugal:
		return rest.value
	}
	return put(c, value.AllowableTension, tight, is("{Fc} + 2 × ({T0} − {Fc}) × {R} / ({R} + 1)"))
}

// forcesOnly serves a row with a power and nothing to hold it against.
func (c *calc) forcesOnly(h hold) {
	c.statedBelts()
	c.oneBeltIfUncounted()
	if c.need(c.out.Mode == Design || c.out.Type == Pulley, column.MaxTension) {
		c.flag(Assumed, column.MaxTension, "No belt was checked, since no limit on its tension is given. The forces are those that the duty needs.")
	}
	c.topic("Forces")
	c.forcesAtSlip(c.designPower(), "{Pd} / ({z} × {v})", h)
}

// rateByTension judges a belt by its limit; it could be stronger by a factor.
func (c *calc) rateByTension(limit unit.Force, stronger float64, h hold) {
	if unit.AtMost(limit, h.centrifugal) {
		c.flagSpunOut()
		return
	}
	perBelt := traction.Capacity(limit, h.centrifugal, h.ratio, c.v)
	var total unit.Power
	if c.grooved() {
		put(c, value.RatingPerBelt, perBelt, is("({Fa} − {Fc}) × (1 − 1 / {R}) × {v}"))
		if !c.chooseBelts(perBelt) && c.power > 0 {
			return
		}
		c.oneBeltIfUncounted()
		c.nameVBelt()
		c.checkSheaves()
		total = c.capacityOfBelts(perBelt)
	} else {
		total = put(c, value.Capacity, unit.Power(c.running())*perBelt, is("{z} × ({Fa} − {Fc}) × (1 − 1 / {R}) × {v}"))
	}
	if c.power > 0 {
		best := unit.Power(c.running()) * traction.Capacity(limit*unit.Force(stronger), h.centrifugal, h.ratio, c.v)
		c.judgeEither(total, best, column.Plies)
		c.topic("Forces")
		c.forcesAtSlip(c.designPower(), "{Pd} / ({z} × {v})", h)
		return
	}
	c.topic("Forces")
	put(c, value.Tight, limit, rule("the most that the belt may carry"))
	slack := put(c, value.Slack, traction.Slack(limit, h.centrifugal, h.ratio), is("{Fc} + ({F1} − {Fc}) / {R}"))
	c.forcesAtRest(limit, slack, h.centrifugal)
}
