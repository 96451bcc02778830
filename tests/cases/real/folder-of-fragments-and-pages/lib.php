<?php
function widget($name, $caption) {
    include getenv('ROOT') . '/shop/' . $name;
}
widget(getenv('WIDGET'), $_GET['caption']);
