<?php
function stop_key($given) { return str_replace('#', '', $given); }
