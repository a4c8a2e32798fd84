"""Structural Verilog: one gate primitive for each logic symbol."""

from __future__ import annotations

from pathlib import PurePath

from arsad.export.naming import designators, devices, distinct, identifier, net_names, one_line
from arsad.packs.knowledge import Knowledge
from arsad.result.model import GROUND, Page

# Of IEEE 1364-2005; Icarus's own; and those of SystemVerilog that a label might be.
_KEYWORDS = """
always and assign automatic begin buf bufif0 bufif1 case casex casez cell cmos config deassign default
defparam design disable edge else end endcase endconfig endfunction endgenerate endmodule endprimitive
endspecify endtable endtask event for force forever fork function generate genvar highz0 highz1 if ifnone
incdir include initial inout input instance integer join large liblist library localparam macromodule medium
module nand negedge nmos nor noshowcancelled not notif0 notif1 or output parameter pmos posedge primitive
pull0 pull1 pulldown pullup pulsestyle_ondetect pulsestyle_onevent rcmos real realtime reg release repeat
rnmos rpmos rtran rtranif0 rtranif1 scalared showcancelled signed small specify specparam strong0 strong1
supply0 supply1 table task time tran tranif0 tranif1 tri tri0 tri1 triand trior trireg unsigned use uwire
vectored wait wand weak0 weak1 while wire wor xnor xor
bool logic wone wreal
alias always_comb always_ff always_latch assert assume before bind bins binsof bit break byte chandle checker
class clocking const constraint context continue cover covergroup coverpoint cross dist do enum expect export
extends extern final foreach global iff implements implies import inside int interconnect interface intersect
let local longint matches modport nettype new null package packed priority program property protected pure
rand randc ref restrict return sequence shortint shortreal soft solve static string strong struct super tagged
this throughout type typedef union unique unique0 until untyped var virtual void weak wildcard with within
""".split()  # noqa: SIM905 - a list literal would take a page


def to_verilog(page: Page, source: str, knowledge: Knowledge) -> bytes:
    nets = net_names(page, _KEYWORDS)
    instances = distinct(designators(page, knowledge).items(), [*_KEYWORDS, *nets.values()])
    levels = {GROUND: "1'b0"} | {net.name: "1'b1" for net in page.nets if net.rail and net.name != GROUND}
    body, read, driven = [], dict[str, None](), dict[str, None]()
    for component in devices(page):
        primitive, pins = knowledge.about(component.symbol, component.kind).verilog, component.pins
        inputs = [net for pin, net in pins.items() if pin.startswith("in")]
        if primitive and inputs and len(inputs) == len(pins) - 1 and pins.get("out", GROUND) not in levels:
            read |= dict.fromkeys(net for net in inputs if net not in levels)
            driven[pins["out"]] = None
            wires = ", ".join(levels.get(net) or nets[net] for net in (pins["out"], *inputs))
            body.append(f"  {primitive} {instances[component.id]} ({wires});")
        else:
            shown = " ".join(f"{pin}={nets.get(net, net)}" for pin, net in pins.items())
            body.append(
                "  // NOT MODELLED: " + one_line(f"{component.kind} {instances[component.id]}, pins {shown}")
            )
    exposed = {net.name for net in page.nets if net.labelled} | {
        n.net for n in page.nodes if n.kind == "port"
    }
    exposed |= {
        net for component in page.components if component.kind == "port" for net in component.pins.values()
    }
    outputs = [net for net in driven if net in exposed or net not in read]
    ports = [f"input {name}" for name in sorted(nets[net] for net in read if net not in driven)]
    ports += [f"output {name}" for name in sorted(nets[net] for net in outputs)]
    module = distinct([("", identifier(PurePath(source).stem))], _KEYWORDS)[""]
    lines = [f"// {one_line(source)}, as read by arsad", f"module {module} ({', '.join(ports)});"]
    lines += [f"  wire {nets[net]};" for net in driven if net not in outputs]
    return "\n".join([*lines, *body, "endmodule", ""]).encode()
