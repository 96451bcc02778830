<?php
class CakeRequest {}
class Helper {
    public function __get($name) {
        $class = $name . getenv('SUFFIX');
        return new $class();
    }
}
