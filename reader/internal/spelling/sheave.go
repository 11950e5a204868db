package spelling

import (
	"regexp"
	"strconv"
	"strings"

	"beltcalc/design"
	"beltcalc/design/unit"
)

// bore matches the bores and bushings that may trail a part number.
const bore = `(?:(?:[ /X-]+|\b|\B)(?:SDS|SD|SH|SK|SF|JA|QD|QT|TB|TL|[PQRS][12]|[HBEFJMR]|BORE)\d*|[ /X-]+\d[\d /.,-]*(?:"| ?IN| ?MM)?)*$`

var (
	lightSheave    = regexp.MustCompile(`^(\d)?[ /-]?([AB])K[ -]?(\d{2,3})` + bore)
	variableSheave = regexp.MustCompile(`^(\d)?[ /-]?V[PLM][ -]?(\d{2})` + bore)
	dualSheave     = regexp.MustCompile(`^(\d{1,2})?[ /-]?B5V[ -]?(\d{2,3}|\d+\.\d+)` + bore)
	narrowSheave   = regexp.MustCompile(`^(\d{1,2})??[ /-]?([358]V)X?[ -]?(\d{3,4}|\d+\.\d+)` + bore)
	classicSheave  = regexp.MustCompile(`^(\d{1,2})[ /-]?T?([A-D])[ -]?(\d{2,3}|\d+\.\d+)` + bore)
	wedgeSheave    = regexp.MustCompile(`^(?:(\d{1,2})[ /X-]*)?(?:SP|XP)([ZABC])[ -]?(\d{2,4})(?: ?[/-] ?0?(\d|1[0-2])(?: |$|[A-Z]+\d*$))?(.*)`)
	onlyBore       = regexp.MustCompile(`^` + bore)
)

// ReadSheave reads a cleaned cell that holds a part number.
func ReadSheave(text string) (w design.Wheel, ok bool) {
	if len(text) > 40 {
		return w, false
	}
	upper := strings.ToUpper(text)
	var m []string
	matches := func(pattern *regexp.Regexp) bool {
		m = pattern.FindStringSubmatch(upper)
		return m != nil
	}
	grooves, inches := 0, 0.0
	switch {
	case matches(variableSheave):
		w.Series, w.Number = design.VariablePitch, int(scaled(m[2], 1))
	case matches(lightSheave):
		grooves = 1
		w.Series, inches = lightDiameter(m[2], scaled(m[3], 1))
	case matches(dualSheave):
		w.Series, inches = design.SeriesB5V, scaled(m[2], 10)
	case matches(narrowSheave):
		// Some makers count in tenths, which would give a sheave under 2 in.
		if w.Series, w.Section, inches = design.SeriesSection, m[2], scaled(m[3], 100); inches < 2 || m[2] != "3V" && inches < 4 {
			return w, false
		}
	case matches(classicSheave):
		if w.Series, w.Section, inches = design.SeriesSection, m[2], scaled(m[3], 10); m[2] == "B" {
			w.Series, w.Section = design.SeriesB, ""
		}
	case matches(wedgeSheave) && (onlyBore.MatchString(m[5]) || m[4] != "" && onlyBore.MatchString(" "+m[5])):
		grooves, w.Series, w.Section = int(scaled(m[4], 1)), design.SeriesSection, "SP"+m[2]
		w.Diameter = design.Given(unit.Length(scaled(m[3], 1)) * unit.Millimetre)
	default:
		return w, false
	}
	if inches != 0 {
		w.Diameter = design.Given(unit.Length(inches) * unit.Inch)
	}
	if m[1] != "" {
		grooves = int(scaled(m[1], 1))
	}
	if w.Part = upper; grooves > 0 {
		w.Grooves = design.Given(grooves)
	}
	return w, (w.Diameter.Or(0) > 0 || w.Number > 0) && (m[1] == "" || grooves > 0)
}

// scaled reads digits whose decimal point, if none is typed, is implied.
func scaled(number string, implied float64) float64 {
	x, _ := strconv.ParseFloat(number, 64) // digits, or none for zero
	if strings.Contains(number, ".") {
		return x
	}
	return x / implied
}

// lightDiameter is the working diameter of an AK or BK sheave, in inches.
func lightDiameter(series string, number float64) (design.Series, float64) {
	switch {
	case series == "A" && number <= 34:
		return design.SeriesA, (number - 2) / 10
	case series == "A":
		return design.SeriesA, (number - 4) / 10
	case number <= 36:
		return design.SeriesB, (number - 2) / 10
	case number == 40:
		return design.SeriesB, 3.6
	}
	return design.SeriesB, (number - 6) / 10
}
