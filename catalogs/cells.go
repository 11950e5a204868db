package catalogs

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"

	"beltcalc/design/unit"
)

// The types of a table's cells. gocsv's own numbers read "1,750" as 1.75, a
// blank as 0 and "NaN" as a number; these refuse all three.
type (
	amount   float64 // zero or more
	positive float64
	optional float64 // positive, or blank for none
	whole    int
	yesNo    bool
	word     string // kept in lower case
	code     string // kept in upper case
)

func parseCell(text, expected string, ok func(float64) bool) (float64, error) {
	x, err := strconv.ParseFloat(text, 64)
	if err != nil || strings.ContainsAny(text, "xX_") || !(x >= 0 && x < 1e9) || !ok(x) {
		if text == "" {
			return 0, fmt.Errorf("is blank; it needs %s", expected)
		}
		return 0, fmt.Errorf("is %q; it needs %s", text, expected)
	}
	return x, nil
}

func (a *amount) UnmarshalCSV(text string) error {
	x, err := parseCell(text, "a plain number, zero or more", func(float64) bool { return true })
	*a = amount(x)
	return err
}

func (p *positive) UnmarshalCSV(text string) error {
	x, err := parseCell(text, "a plain number above zero", func(x float64) bool { return x > 1e-12 })
	*p = positive(x)
	return err
}

func (o *optional) UnmarshalCSV(text string) error {
	if text == "" {
		return nil
	}
	return (*positive)(o).UnmarshalCSV(text)
}

// limit reads a blank as no limit.
func (o optional) limit() float64 {
	if o == 0 {
		return math.Inf(1)
	}
	return float64(o)
}

func (w *whole) UnmarshalCSV(text string) error {
	x, err := parseCell(text, "a whole number above zero", func(x float64) bool { return x >= 1 && x == math.Trunc(x) })
	*w = whole(x)
	return err
}

func (y *yesNo) UnmarshalCSV(text string) error {
	x, err := parseCell(text, "1 for yes or 0 for no", func(x float64) bool { return x == 0 || x == 1 })
	*y = x == 1
	return err
}

var errNoName = errors.New("is blank; it needs a name")

func (w *word) UnmarshalCSV(text string) error {
	if *w = word(strings.ToLower(text)); text == "" {
		return errNoName
	}
	return nil
}

func (c *code) UnmarshalCSV(text string) error {
	if *c = code(strings.ToUpper(text)); text == "" {
		return errNoName
	}
	return nil
}

func mm[T ~float64](x T) unit.Length     { return unit.Length(x) * unit.Millimetre }
func inches[T ~float64](x T) unit.Length { return unit.Length(x) * unit.Inch }
