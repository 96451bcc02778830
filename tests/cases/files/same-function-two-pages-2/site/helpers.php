<?php
function parameter($name)
{
    return trim($_GET[$name]);
}
