package catalogs

import (
	"slices"

	"beltcalc/design/unit"
)

// Sizes is a rising list of stock sizes.
type Sizes []unit.Length

// AtLeast is the smallest size that is no less than need.
func (s Sizes) AtLeast(need unit.Length) (unit.Length, bool) {
	for _, size := range s {
		if unit.AtMost(need, size) {
			return size, true
		}
	}
	return 0, false
}

// Nearest is the size closest to want, the larger of two as close, or zero if
// there are none.
func (s Sizes) Nearest(want unit.Length) unit.Length {
	i, _ := slices.BinarySearch(s, want)
	switch {
	case len(s) == 0:
		return 0
	case i == len(s) || i > 0 && !unit.AtMost(s[i-1]+s[i], 2*want):
		return s[i-1]
	}
	return s[i]
}

type point struct{ x, y float64 }

// curve is a table of points in rising x.
type curve []point

// at interpolates linearly, and reports false off either end.
func (c curve) at(x float64) (float64, bool) {
	for i, p := range c {
		if !unit.AtMost(x, p.x) {
			continue
		}
		if unit.AtMost(p.x, x) {
			return p.y, true
		}
		if i == 0 {
			break
		}
		before := c[i-1]
		return before.y + (p.y-before.y)*(x-before.x)/(p.x-before.x), true
	}
	return 0, false
}

// from reads the points as bands that each start at their x.
func (c curve) from(x float64) (y float64, ok bool) {
	for _, p := range c {
		if !unit.AtMost(p.x, x) {
			break
		}
		y, ok = p.y, true
	}
	return y, ok
}

// upTo reads the points as bands that each end at their x.
func (c curve) upTo(x float64) (float64, bool) {
	for _, p := range c {
		if unit.AtMost(x, p.x) {
			return p.y, true
		}
	}
	return 0, false
}

type band struct{ from, to, y float64 }

// bands are in rising order and may have gaps between them.
type bands []band

// at takes the lower of the two neighbours in a gap.
func (b bands) at(x float64) (float64, bool) {
	for i, next := range b {
		if !unit.AtMost(x, next.to) {
			continue
		}
		if unit.AtMost(next.from, x) {
			return next.y, true
		}
		if i == 0 {
			break
		}
		return min(b[i-1].y, next.y), true
	}
	return 0, false
}

func first[R any](rows []R, match func(R) bool) (r R, ok bool) {
	if i := slices.IndexFunc(rows, match); i >= 0 {
		return rows[i], true
	}
	return r, false
}
