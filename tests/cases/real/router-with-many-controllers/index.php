<?php
class Screen0 { function show($input) { echo (int) $input["page"]; } }
class Screen1 { function show($input) { echo (int) $input["page"]; } }
class Screen2 { function show($input) { echo (int) $input["page"]; } }
class Screen3 { function show($input) { echo (int) $input["page"]; } }
class Screen4 { function show($input) { echo (int) $input["page"]; } }
class Screen5 { function show($input) { echo (int) $input["page"]; } }
class Screen6 { function show($input) { echo (int) $input["page"]; } }
class Screen7 { function show($input) { echo (int) $input["page"]; } }
class Screen8 { function show($input) { echo (int) $input["page"]; } }
class Screen9 { function show($input) { echo (int) $input["page"]; } }
class Screen10 { function show($input) { echo (int) $input["page"]; } }
class Screen11 { function show($input) { echo (int) $input["page"]; } }
class Screen12 { function show($input) { echo (int) $input["page"]; } }
class Screen13 { function show($input) { echo (int) $input["page"]; } }
class Screen14 { function show($input) { echo (int) $input["page"]; } }
class Screen15 { function show($input) { echo (int) $input["page"]; } }
class Screen16 { function show($input) { echo (int) $input["page"]; } }
class Screen17 { function show($input) { echo (int) $input["page"]; } }
class Screen18 { function show($input) { echo (int) $input["page"]; } }
class Screen19 { function show($input) { echo (int) $input["page"]; } }
class Screen20 { function show($input) { echo (int) $input["page"]; } }
class Screen21 { function show($input) { echo (int) $input["page"]; } }
class Screen22 { function show($input) { echo (int) $input["page"]; } }
class Screen23 { function show($input) { echo (int) $input["page"]; } }
class Screen24 { function show($input) { echo (int) $input["page"]; } }
class Screen25 { function show($input) { echo (int) $input["page"]; } }
class Screen26 { function show($input) { echo (int) $input["page"]; } }
class Screen27 { function show($input) { echo (int) $input["page"]; } }
class Screen28 { function show($input) { echo (int) $input["page"]; } }
class Screen29 { function show($input) { echo (int) $input["page"]; } }
class Screen30 { function show($input) { echo (int) $input["page"]; } }
class Screen31 { function show($input) { echo (int) $input["page"]; } }
class Screen32 { function show($input) { echo (int) $input["page"]; } }
class Screen33 { function show($input) { echo (int) $input["page"]; } }
class Screen34 { function show($input) { echo (int) $input["page"]; } }
class Screen35 { function show($input) { echo (int) $input["page"]; } }
class Screen36 { function show($input) { echo (int) $input["page"]; } }
class Screen37 { function show($input) { echo (int) $input["page"]; } }
class Screen38 { function show($input) { echo (int) $input["page"]; } }
class Screen39 { function show($input) { echo (int) $input["page"]; } }
class ScreenSearch { function show($input) { echo $input['term']; } } // expect: xss
class Printer { function show($input) { echo $input['term']; } }
$class = 'Screen' . preg_replace('/\W/', '', $_GET['screen']);
(new $class())->show($_GET);
