<?php
function stop_key($given) { return abs(intval($given)); }
