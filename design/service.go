package design

import (
	"strings"

	"beltcalc/catalogs"
	"beltcalc/design/column"
	"beltcalc/design/unit"
	"beltcalc/design/value"
)

var (
	machineKind = term("Driven machine", "", unit.OfText)
	loadClass   = term("Load class", "", unit.OfText)
	startKind   = term("Start", "", unit.OfText)
	tableFactor = term("Factor for the duty", "K0", unit.OfNumber)
	speedUp     = term("Factor for speeding up", "Ku", unit.OfNumber)
)

// load finds the class of load: as stated, else by the machine, else by the description.
func (c *calc) load() (catalogs.LoadClass, catalogs.Machine) {
	if c.in.Load > 0 {
		return c.in.Load, catalogs.Machine{}
	}
	for _, text := range [...]string{c.in.Machine, c.in.Description} {
		if m, ok := c.cat.Machine(text, c.power); ok {
			if c.out.Method == Textbook || c.out.Method == Catalog && c.out.Type == V {
				return m.VClass, m
			}
			return m.FlatClass, m
		}
	}
	return 0, catalogs.Machine{}
}

// unclassedFactor is the service factor when the row gives nothing to go by.
func (c *calc) unclassedFactor() float64 {
	if c.out.Method == Tension {
		return 1
	}
	return 1.2
}

func (c *calc) vDutyFactor(class catalogs.LoadClass) float64 {
	return c.cat.VServiceFactor(class, c.in.Driver.heavyStart(), c.in.Hours.Or(10*unit.Hour))
}

// duty settles the service factor and the design power.
func (c *calc) duty() {
	c.topic("Service factor")
	if given := c.in.ServiceFactor; given.given {
		c.ks = put(c, value.ServiceFactor, given.value, asGiven)
	} else if class, machine := c.load(); class > 0 {
		c.classed = true
		c.noteMachine(class, machine)
		c.lookUpServiceFactor(class)
	} else if c.power > 0 {
		c.ks = put(c, value.ServiceFactor, c.unclassedFactor(), rule("assumed, with nothing to go by"))
		why := "no machine or kind of load is given."
		if c.in.Machine != "" {
			why = `the machine "` + c.in.Machine + `" is not one that beltcalc knows. Enter the kind of load.`
		}
		c.flag(Assumed, column.ServiceFactor, "The service factor is taken as "+c.number(c.ks)+": "+why)
	}
	// A fabric belt's design power also has its arc factor.
	if c.power > 0 && (c.out.Type != Flat || c.out.Method != Catalog) {
		put(c, value.DesignPower, c.designPower(), is("{P} × {Ks} × {nd}"))
	}
}

func (c *calc) designPower() unit.Power { return c.power * unit.Power(c.ks*c.nd) }

func (c *calc) noteMachine(class catalogs.LoadClass, machine catalogs.Machine) {
	if machine.Name != "" {
		c.say(machineKind, machine.Name, table("machine_words", "by the words of the machine or the description"))
	}
	c.say(loadClass, class.String(), either(machine.Name == "", asGiven, table("machines", "for that machine and power")))
	if machine.Assumed {
		c.flag(Assumed, column.Machine, "The machine is taken as: "+strings.ToLower(machine.Name)+".")
	}
}

func (c *calc) lookUpServiceFactor(class catalogs.LoadClass) {
	driver := c.in.Driver
	switch {
	case c.out.Method == Textbook:
		high := driver.heavyStart() || driver.engine()
		c.noteStart(high, driver == 0)
		c.ks = put(c, value.ServiceFactor, c.cat.TextbookServiceFactor(class, high), table("v_textbook_service_factors", "the top of the range for that load and start"))
	case c.out.Method == Catalog && c.out.Type == V:
		c.noteStart(driver.heavyStart(), driver == 0 || driver == Engine)
		if !c.in.Hours.given && c.power > 0 {
			c.flag(Assumed, column.Hours, "Running is taken as 10 hours a day or fewer.")
		}
		c.work.define("H", unit.OfDuration, float64(c.in.Hours.Or(10*unit.Hour)))
		h := table("v_service_factors", "for that load and start, at {H} a day")
		if c.ratio == 0 || c.cat.SpeedUpFactor(1/c.ratio) == 1 {
			c.ks = put(c, value.ServiceFactor, c.vDutyFactor(class), h)
			return
		}
		factor := put(c, tableFactor, c.vDutyFactor(class), h)
		factor *= put(c, speedUp, c.cat.SpeedUpFactor(1/c.ratio), table("v_speed_up_factor", "at a ratio of {i}"))
		c.ks = put(c, value.ServiceFactor, factor, is("{K0} × {Ku}"))
	default:
		c.ks = put(c, value.ServiceFactor, c.cat.FlatServiceFactor(class), table("flat_service_factors", "for that load"))
	}
}

func (c *calc) noteStart(heavy, assumed bool) {
	c.say(startKind, [...]string{"normal", "heavy"}[count(heavy)], either(assumed, rule("assumed"), rule("by the kind of driver")))
	switch {
	case !assumed || c.power == 0:
	case c.in.Driver == Engine:
		c.flag(Assumed, column.Driver, "The engine is taken as having four cylinders or more.")
	default:
		c.flag(Assumed, column.Driver, "The start is taken as a normal one.")
	}
}
