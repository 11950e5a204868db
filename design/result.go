package design

import (
	"slices"

	"beltcalc/design/column"
	"beltcalc/design/value"
)

// Result is all that was worked out for one drive.
type Result struct {
	Status        Status
	Type          Type
	Method        Method
	Mode          Mode
	Arrangement   Arrangement
	Specification string
	// Values holds those of value.OfDrive; Driver and Driven, those of value.OfPulley.
	Values, Driver, Driven Values
	// LifeCapped means that the belt outlasts the formula: value.Life is "more than".
	LifeCapped bool
	// Flags are worst first, and Fixes cheapest first.
	Flags []Flag
	Fixes []Fix
	Part  Part
}

func (r *Result) has(code Code) bool {
	return slices.ContainsFunc(r.Flags, func(f Flag) bool { return f.Code == code })
}

// Fix is a change that makes a drive carry its load, verified by checking it.
type Fix struct {
	Text  string
	Input []Change
	Part  Part
}

// Change is a cell to retype.
type Change struct {
	Column *column.Column
	Text   string
}

// Values holds figures in SI. What does not apply or is not known is absent.
type Values struct {
	known   uint64 // a bit for each value's Index
	numbers []float64
	texts   []text
}

type text struct {
	index int
	words string
}

// Number returns a figure in SI, and whether there is one.
func (vs *Values) Number(v *value.Value) (float64, bool) {
	if vs.known&(1<<v.Index) == 0 {
		return 0, false
	}
	return vs.numbers[v.Index], true
}

// Text returns a value of kind unit.OfText, or "".
func (vs *Values) Text(v *value.Value) string {
	for _, t := range vs.texts {
		if t.index == v.Index {
			return t.words
		}
	}
	return ""
}

// Empty reports whether nothing is known.
func (vs *Values) Empty() bool { return vs.known == 0 && len(vs.texts) == 0 }

func (vs *Values) drop(values ...*value.Value) {
	for _, v := range values {
		vs.known &^= 1 << v.Index
	}
}
