package design

import (
	"fmt"
	"math"

	"beltcalc/catalogs"
	"beltcalc/design/column"
	"beltcalc/design/unit"
	"beltcalc/design/value"
)

const (
	designSpeedTolerance = 0.03
	statedSpeedTolerance = 0.07
)

var wantedRatio = term("Speed ratio asked for", "iw", unit.OfNumber)

// grip is the share of the driver's rim speed that reaches the driven pulley.
func (c *calc) grip() float64 { return 1 - c.in.Slip.Or(0) }

// statedSpeeds takes the speeds and the ratio from the row, any two giving the third.
func (c *calc) statedSpeeds() {
	in := &c.in
	c.topic("Speeds")
	c.work.define("s", unit.OfPercent, in.Slip.Or(0))
	c.n1, c.n2, c.ratio = in.DriverSpeed.value, in.DrivenSpeed.value, in.Ratio.value
	switch {
	case c.n1 > 0 && c.n2 > 0:
		if stated := c.ratio; stated > 0 && off(stated, float64(c.n1/c.n2)) > statedSpeedTolerance {
			c.flag(SpeedMismatch, column.Ratio, fmt.Sprintf("The two speeds make a ratio of %s, but the list says %s. The speeds were used.",
				c.number(float64(c.n1/c.n2)), c.number(stated)))
		}
		c.ratio = put(c, wantedRatio, float64(c.n1/c.n2), is("{n1} / {n2}"))
	case c.ratio > 0:
		put(c, wantedRatio, c.ratio, asGiven)
		if c.n2 > 0 {
			c.n1 = put(c, value.DriverSpeed, c.n2*unit.Rotation(c.ratio), is("{n2} × {iw}"))
		}
	}
	if in.DriverSpeed.given {
		put(c, value.DriverSpeed, c.n1, asGiven)
	}
}

// mate is the exact diameter that gives the ratio with the other pulley.
func (c *calc) mate(d1, d2 unit.Length) unit.Length {
	if d1 > 0 {
		return d1 * unit.Length(c.ratio*c.grip())
	}
	return d2 / unit.Length(c.ratio*c.grip())
}

var exactDiameter = term("Exact diameter for that ratio", "de", unit.OfLength)

// completeDiameters works a missing diameter out from the speeds. With stock
// sizes it rounds to one.
func (c *calc) completeDiameters(stock catalogs.Sizes) {
	if v := c.in.BeltSpeed; v.given && c.d1 == 0 && c.n1 > 0 && (c.d2 == 0 || c.ratio == 0) {
		c.d1 = put(c, value.DriverDiameter, unit.Length(float64(v.value)/(math.Pi*float64(c.n1))), is("{v} / (π × {n1})"))
	}
	if (c.d1 > 0) == (c.d2 > 0) || c.ratio == 0 {
		return
	}
	open, v, h := &c.d2, value.DrivenDiameter, is("{d1} × {iw} × (1 − {s})")
	if c.d1 == 0 {
		open, v, h = &c.d1, value.DriverDiameter, is("{d2} / ({iw} × (1 − {s}))")
	}
	diameter := c.mate(c.d1, c.d2)
	if stock != nil {
		put(c, exactDiameter, diameter, h)
		diameter = c.rounded(diameter, c.d1 == 0, stock, c.in.Units)
		h = table("pulley_diameters", "the nearest standard size if the speed stays within 3%, else the next round size")
	}
	*open = put(c, v, diameter, h)
}

// speedError is how far the driven speed moves when a pulley is not its exact size.
func speedError(diameter, exact unit.Length, driver bool) float64 {
	if driver {
		return off(diameter, exact)
	}
	return off(exact, diameter)
}

// rounded is the nearest stock size if the speed stays within 3%, else the
// next 5 mm or 0.1 in, or a finer step for a pulley too small for those.
func (c *calc) rounded(exact unit.Length, driver bool, stock catalogs.Sizes, units unit.System) unit.Length {
	step := 5 * unit.Millimetre
	if units == unit.US {
		step = unit.Inch / 10
	}
	for _, size := range [...]unit.Length{stock.Nearest(exact), roundUp(exact, step), roundUp(exact, step/5)} {
		if size > 0 && unit.AtMost(speedError(size, exact, driver), designSpeedTolerance) {
			return size
		}
	}
	return exact
}

// actualSpeeds lets the diameters rule, and finds the belt's speed.
func (c *calc) actualSpeeds() {
	in, wanted := &c.in, c.ratio
	if c.d1 > 0 && c.d2 > 0 {
		c.work.define("d", unit.OfLength, float64(c.small()))
		c.work.define("D", unit.OfLength, float64(c.large()))
		c.ratio = put(c, value.Ratio, float64(c.d2/c.d1)/c.grip(), is("{d2} / ({d1} × (1 − {s}))"))
	} else if wanted > 0 {
		put(c, value.Ratio, wanted, rule("as asked for"))
	}
	if c.n1 == 0 && c.n2 > 0 && c.ratio > 0 {
		c.n1 = put(c, value.DriverSpeed, c.n2*unit.Rotation(c.ratio), is("{n2} × {i}"))
	} else if c.n1 == 0 && c.d1 > 0 && in.BeltSpeed.given {
		c.n1 = put(c, value.DriverSpeed, unit.Rotation(float64(in.BeltSpeed.value)/(math.Pi*float64(c.d1))), is("{v} / (π × {d1})"))
	}
	if c.n1 > 0 && c.ratio > 0 {
		c.n2 = put(c, value.DrivenSpeed, c.n1/unit.Rotation(c.ratio), is("{n1} / {i}"))
	} else if c.n2 > 0 {
		put(c, value.DrivenSpeed, c.n2, asGiven)
	}
	if wanted > 0 && !unit.AtMost(off(c.ratio, wanted), statedSpeedTolerance) {
		c.flagSpeedMismatch(wanted)
	}

	rim, h := unit.Speed(math.Pi*float64(c.d1)*float64(c.n1)), is("π × {d1} × {n1}")
	if rim == 0 {
		rim, h = unit.Speed(math.Pi*float64(c.d2)*float64(c.n2)), is("π × {d2} × {n2}")
	}
	if in.BeltSpeed.given {
		if rim > 0 && off(in.BeltSpeed.value, rim) > statedSpeedTolerance {
			c.flag(SpeedMismatch, column.BeltSpeed, fmt.Sprintf("The pulley drives the belt at %s, but the list says %s. Check both.",
				c.speed(rim), c.speed(in.BeltSpeed.value)))
		}
		rim, h = in.BeltSpeed.value, asGiven
	}
	if rim > 0 {
		c.v = put(c, value.BeltSpeed, rim, h)
	}
}

func (c *calc) flagSpeedMismatch(wanted float64) {
	const advice = "The pulleys were taken as right; check them and the speeds."
	pulleys := "Pulleys of " + c.length(c.d1) + " and " + c.length(c.d2)
	if c.in.DriverSpeed.given && c.in.DrivenSpeed.given {
		c.flag(SpeedMismatch, column.DrivenSpeed, fmt.Sprintf("%s turn the driven shaft at %s, but the list says %s. %s",
			pulleys, c.rpm(c.n2), c.rpm(c.in.DrivenSpeed.value), advice))
		return
	}
	c.flag(SpeedMismatch, column.Ratio, fmt.Sprintf("%s make a ratio of %s, but the list says %s. %s", pulleys, c.number(c.ratio), c.number(wanted), advice))
}

// exactSpeeds settles speeds and diameters where nothing is rounded to stock.
func (c *calc) exactSpeeds() {
	c.statedSpeeds()
	c.statedDiameters()
	c.completeDiameters(nil)
	c.actualSpeeds()
}

// needDiameters and needSpeed name what the row lacks.
func (c *calc) needDiameters() bool {
	driver := c.need(c.d1 > 0, column.DriverDiameter)
	return c.need(c.d2 > 0 || c.ratio > 0, column.DrivenDiameter) && driver && c.d2 > 0
}

func (c *calc) needSpeed() bool {
	if c.v == 0 && c.need(c.n1 > 0 || c.n2 > 0, column.DriverSpeed) {
		c.need(c.d1 > 0, column.DriverDiameter)
		c.need(c.n1 > 0, column.DriverSpeed)
	}
	return c.v > 0
}

// needTarget names what a design lacks before it can choose pulleys.
func (c *calc) needTarget() bool {
	power, speed := c.need(c.power > 0, column.Power), c.need(c.n1 > 0, column.DriverSpeed)
	return c.need(c.ratio > 0 || c.n2 > 0, column.DrivenSpeed) && power && speed
}
