package design_test

import (
	"fmt"
	"log"

	"beltcalc/catalogs"
	"beltcalc/design"
	"beltcalc/design/unit"
	"beltcalc/design/value"
)

// Shigley's example 17-4: three B112 belts between a 10 hp motor and a pump.
func Example() {
	cat, err := catalogs.Load("")
	if err != nil {
		log.Fatal(err)
	}
	result := design.New(cat, design.Options{Show: unit.US}).Solve(design.Requirement{
		Method:        design.Textbook,
		Power:         design.Given(10 * unit.Horsepower),
		DriverSpeed:   design.Given(1750 * unit.RPM),
		DriverPulley:  design.Wheel{Diameter: design.Given(7.4 * unit.Inch)},
		DrivenPulley:  design.Wheel{Diameter: design.Given(11 * unit.Inch)},
		ServiceFactor: design.Given(1.3),
		Belt:          design.Belt{Kind: design.VBelt, Name: "B", Number: design.Given(112.0)},
		Belts:         design.Given(3),
	})
	factor, _ := result.Values.Number(value.SafetyFactor)
	fmt.Println(result.Specification)
	fmt.Printf("%s, with a safety factor of %.2f\n", result.Status, factor)
	// Output:
	// 3 × B112 on 7.4 in and 11 in sheaves, 42.4 in centres
	// ok, with a safety factor of 1.13
}
