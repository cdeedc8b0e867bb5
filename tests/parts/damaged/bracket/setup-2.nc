%
(Part bracket - setup 2 of 2)
(Material aluminium - assumed, check it)
(Stock block 68 x 104 x 30)
(Post LinuxCNC)
(- Part -Z up, part +Y to the rear.)
(- Hold 5 deep across 54, in the vice.)
(- Seat it on parallels.)
(- X0 at the left end of the gripped part, Y0 at its rear, Z0 on the)
(- parallels.)
(T1 face mill 50)
G17 G21 G40 G49 G80 G90 G91.1 G94 G54
G64 P0.002 Q0
G53 G0 Z0
(Op 1 - face)
(T1 face mill 50)
T1 M6
S2230 M3
G0 X129.082 Y-54.584
G43 H1 Z44
M8
G0 Z27.067
G94
G1 Z26.267 F2230
G1 X-3.094
G1 Y-20.454 F1561
G1 X112.56
G1 X129.082 F2230
G0 Z27.067
G0 Y-54.584
G0 Z24.333
G1 Z23.533
G1 X-3.094
G1 Y-20.454 F1561
G1 X112.56
G1 X129.082 F2230
G0 Z24.334
G0 Y-54.584
G0 Z21.6
G1 Z20.8
G1 X-3.094
G1 Y-20.454 F1561
G1 X112.56
G1 X129.082 F2230
G0 Z21.6
G0 Y-54.584
G0 Z20.8
G1 Z20
G1 X-3.094 F1784
G1 Y-20.454
G1 X129.082
G0 Z44
M9
G53 G0 Z0
M5
M30
%
