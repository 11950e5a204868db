package design

import (
	"math"

	"beltcalc/catalogs"
	"beltcalc/design/column"
	"beltcalc/design/unit"
	"beltcalc/design/value"
)

var plyRating = term("Rating of one ply at 10 m/s and 180°", "P1", unit.OfPowerPerWidth)

// flatByCatalog sizes or checks fabric belting by its maker's ratings.
func (c *calc) flatByCatalog() {
	c.statedSpeeds()
	c.statedDiameters()
	var stock catalogs.Sizes
	if c.out.Mode == Design {
		stock = c.cat.PulleyDiameters()
		if c.d1 == 0 && c.d2 == 0 && !c.in.BeltSpeed.given && !c.chooseFlatPulley() {
			c.actualSpeeds()
			return
		}
	}
	c.completeDiameters(stock)
	c.actualSpeeds()
	c.layByCenters()
	c.duty()
	fabrics, plies := c.fabrics(), c.plies()
	c.statedWidth()
	c.need(c.power > 0, column.Power)
	if pulleys := c.needDiameters(); !c.needSpeed() || !pulleys || c.status() == Error {
		return
	}
	if c.power > 0 || c.width > 0 {
		c.rateFabric(fabrics, plies)
	}
}

func (c *calc) statedWidth() {
	c.topic("Belt")
	c.flatBelts()
	if c.in.BeltWidth.given {
		c.width = put(c, value.Width, c.in.BeltWidth.value, asGiven)
	}
}

func (c *calc) rateFabric(fabrics []*catalogs.Fabric, plies []*catalogs.Ply) {
	arc, ok := c.cat.FlatArcFactor(c.layout.Wrap)
	if !ok {
		c.flag(OutsideRating, column.CenterDistance, "Fabric belting is not rated for a wrap of "+c.format(unit.OfAngle, float64(c.layout.Wrap))+". Move the shafts apart.")
	}
	if !c.fabricRated() || !ok {
		return
	}
	put(c, value.ArcFactor, arc, table("flat_arc_factor", "at {θ}"))
	design := c.designPower() * unit.Power(arc)
	if c.power > 0 {
		put(c, value.DesignPower, design, is("{P} × {Ks} × {nd} × {Kθ}"))
	}
	// The wrap counts here and in the arc factor; the published method does so.
	rating := func(b belting) float64 { return b.strength() * float64(c.v) / 10 * float64(c.layout.Wrap) / math.Pi }
	need := func(b belting) unit.Length { return unit.Length(float64(design) / (rating(b) * float64(c.belts))) }
	capacity := func(b belting) unit.Power { return unit.Power(rating(b) * float64(c.width) * float64(c.belts) / arc) }

	b, strongest := c.chooseBelting(fabrics, plies, need)
	c.useBelting(b)
	put(c, plyRating, b.Rating, table("fabric_ratings", "for this make"))
	put(c, value.RatingPerWidth, rating(b), is("{P1} × {v} / (10 m/s) × {θ} / 180° × {p}"))
	if c.power > 0 {
		put(c, value.WidthRequired, need(b), is("{Pd} / ({Pw} × {z})"))
	}
	if c.width == 0 && !c.stockWidth(need(b), b.widths(), "fabric_widths") {
		return
	}
	c.cutBelting(b)
	c.nameFlatBelt()
	put(c, value.Capacity, capacity(b), is("{z} × {Pw} × {b} / {Kθ}"))
	if c.power == 0 {
		return
	}
	c.judgeEither(capacity(b), capacity(strongest), c.unstatedMake()...)

	c.topic("Forces")
	ratio := c.tensionRatio(c.flatFriction("rubber"))
	c.forcesAtSlip(c.power, "{P} / ({z} × {v})", hold{ratio, c.centrifugal(c.in.BeltMass.value, asGiven)})
}

func (c *calc) unstatedMake() (columns []*column.Column) {
	if c.in.Belt.Name == "" {
		columns = append(columns, column.Belt)
	}
	if !c.in.Plies.given {
		columns = append(columns, column.Plies)
	}
	return columns
}

// chooseBelting gives the belt to report, and the strongest that it could be.
func (c *calc) chooseBelting(fabrics []*catalogs.Fabric, plies []*catalogs.Ply, need func(belting) unit.Length) (b, strongest belting) {
	if c.width > 0 {
		return c.beltingsOfWidth(fabrics, plies)
	}
	if !unit.AtMost(c.power, 5*unit.Kilowatt) {
		fabrics = fabrics[len(fabrics)-1:]
	}
	for _, f := range fabrics {
		var stocked bool
		if b, stocked = c.sizeBelting(f, plies, need); stocked {
			break
		}
	}
	return b, b
}

// chooseFlatPulley takes the smallest standard pulley on which a stock belt,
// no wider than the pulley, has no warning; or failing that, the fewest.
func (c *calc) chooseFlatPulley() bool {
	if !c.needTarget() {
		return false
	}
	col, v, small := column.DriverDiameter, value.DriverDiameter, &c.d1
	if c.ratio < 1 {
		col, v, small = column.DrivenDiameter, value.DrivenDiameter, &c.d2
	}
	fewest := math.MaxInt
	for _, d := range c.cat.PulleyDiameters() {
		r := c.try(func(in *Requirement) { in.Set(col, float64(d)) })
		width, sized := r.Values.Number(value.Width)
		faults := count(!unit.AtMost(width, float64(d)))
		for _, f := range r.Flags {
			faults += 2 * count(f.Code.Status() > OK)
		}
		if (sized && r.Status < Fail || r.has(UnknownBelt)) && faults < fewest {
			if *small, fewest = d, faults; faults == 0 {
				break
			}
		}
	}
	if *small == 0 {
		c.flag(NoStandardBelt, column.Power, "No stock fabric belt carries this duty on standard pulleys at these centres. Allow longer centres, or use V-belts.")
		return false
	}
	put(c, v, *small, table("pulley_diameters", "the smallest on which a stock belt passes"))
	return true
}
