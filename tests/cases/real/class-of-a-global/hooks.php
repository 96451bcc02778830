<?php
// Nothing is seen to call this, so nothing has set the global before it runs.
function on_search() {
    global $cleaner;
    echo $cleaner->text($_GET['q']);
    echo $cleaner->raw($_GET['q']); // expect: xss
}
