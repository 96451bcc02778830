<?php
function parameter($name)
{
    return (int) $_GET[$name];
}
