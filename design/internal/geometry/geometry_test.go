package geometry

import (
	"flag"
	"math"
	"os"
	"testing"

	"pgregory.net/rapid"

	"beltcalc/design/unit"
)

func TestMain(m *testing.M) {
	_ = flag.Set("rapid.seed", "1") // the flag exists
	os.Exit(m.Run())
}

// By hand for d = 1, D = 3 and C = 4: the crossed belt's spans lie at 30°.
func TestLayouts(t *testing.T) {
	for name, c := range map[string]struct {
		got             Layout
		length, degrees float64
	}{
		"open":         {Open(1, 3, 4), 14.5345, 151.045},
		"crossed":      {Crossed(1, 3, 4), 15.3058, 240},
		"quarter-turn": {QuarterTurn(1, 3, 4), 15.4063, 195},
	} {
		if math.Abs(float64(c.got.Length)-c.length) > 1e-3 || math.Abs(float64(c.got.Wrap/unit.Degree)-c.degrees) > 1e-3 {
			t.Errorf("%s: %+v", name, c.got)
		}
	}
}

func TestCentersFromLengthUndoesLengthFromCenters(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		small := unit.Length(rapid.Float64Range(0.02, 1).Draw(t, "d"))
		large := small * unit.Length(rapid.Float64Range(1, 50).Draw(t, "ratio"))
		centers := Touching(small, large) * unit.Length(rapid.Float64Range(1.0001, 30).Draw(t, "spacing"))
		if back, ok := OpenOfLength(small, large, Open(small, large, centers).Length); !ok || math.Abs(float64(back.Centers/centers)-1) > 1e-9 {
			t.Fatalf("%v came back as %v, %v", centers, back.Centers, ok)
		}
		if _, ok := OpenOfLength(small, large, 0.9999*Open(small, large, Touching(small, large)).Length); ok {
			t.Fatal("a belt that makes the pulleys overlap fits")
		}
	})
}
