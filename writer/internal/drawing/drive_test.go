package drawing

import (
	"math"
	"math/cmplx"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"beltcalc/catalogs"
	"beltcalc/design"
	"beltcalc/design/unit"
	"beltcalc/design/value"
)

func numbers(text string) (all []float64) {
	for _, word := range regexp.MustCompile(`-?[\d.]+`).FindAllString(text, -1) {
		x, _ := strconv.ParseFloat(word, 64) // a wrong zero fails the test
		all = append(all, x)
	}
	return all
}

func TestTheBeltLiesOnItsTangentsAndHasItsLength(t *testing.T) {
	cat, err := catalogs.Load("")
	if err != nil {
		t.Fatal(err)
	}
	for _, arrangement := range []design.Arrangement{design.Open, design.Crossed} {
		for _, size := range [][3]float64{{0.2, 0.7, 4}, {0.5, 0.2, 0.6}, {0.1, 1, 0.7}, {0.3, 0.3, 0.5}} {
			svg := Drive{Arrangement: arrangement, Driver: size[0], Driven: size[1], Centers: size[2]}.SVG()
			var centers []point
			var radii []float64
			for _, m := range regexp.MustCompile(`<circle class="pulley"([^>]*)>`).FindAllStringSubmatch(svg, -1) {
				n := numbers(m[1])
				centers, radii = append(centers, complex(n[0], n[1])), append(radii, n[2])
			}
			scale := cmplx.Abs(centers[1]-centers[0]) / size[2]
			if math.Abs(2*radii[0]/scale/size[0]-1)+math.Abs(2*radii[1]/scale/size[1]-1) > 0.002 {
				t.Errorf("%v is not to scale", size)
			}

			// The path runs: span, two arcs on the driven pulley, span, two on the driver.
			path := regexp.MustCompile(`class="belt" d="([^"]*)"`).FindStringSubmatch(svg)[1]
			var pen point
			length, on := 0.0, 0
			for _, command := range regexp.MustCompile(`[MLA][^MLA]*`).FindAllString(path, -1) {
				n := numbers(command)
				to := complex(n[len(n)-2], n[len(n)-1])
				switch command[0] {
				case 'L':
					for i, end := range map[int]point{on: pen, 1 - on: to} {
						if radius := end - centers[i]; math.Abs(real(radius/(to-pen)*complex(cmplx.Abs(to-pen), 0))) > 0.05 {
							t.Errorf("%v %v: a span is no tangent", arrangement, size)
						}
					}
					length, on = length+cmplx.Abs(to-pen), 1-on
				case 'A':
					turn := cmplx.Phase((to - centers[on]) / (pen - centers[on]))
					if length += radii[on] * math.Abs(turn); (turn > 0) != (n[4] == 1) {
						t.Errorf("%v %v: an arc bends the wrong way", arrangement, size)
					}
				}
				if pen = to; math.Abs(cmplx.Abs(to-centers[on])-radii[on]) > 0.02 {
					t.Errorf("%v %v: the belt leaves its pulley", arrangement, size)
				}
			}

			result := design.New(cat, design.Options{}).Solve(design.Requirement{Type: design.Flat, Arrangement: arrangement, Centers: design.Exactly(unit.Length(size[2])),
				DriverPulley: design.Wheel{Diameter: design.Given(unit.Length(size[0]))}, DrivenPulley: design.Wheel{Diameter: design.Given(unit.Length(size[1]))}})
			if want, _ := result.Values.Number(value.BeltLength); !(math.Abs(length/scale/want-1) < 0.001) || strings.Contains(svg, "NaN") {
				t.Errorf("%v %v: the drawn belt is %v long, want %v", arrangement, size, length/scale, want)
			}
		}
	}
}
