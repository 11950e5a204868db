package main

import (
	"os"
	"testing"

	"beltcalc/design/column"
	"beltcalc/design/value"
)

func TestTheReferenceNamesEveryColumnAndValue(t *testing.T) {
	contains(t, string(must(os.ReadFile("../../docs/input.md"))), convert(column.All(), func(c *column.Column) string { return "`" + c.Name + "`" })...)
	contains(t, string(must(os.ReadFile("../../docs/results.md"))), convert(append(value.OfDrive(), value.OfPulley()...), func(v *value.Value) string { return "`" + v.Key + "`" })...)
}
