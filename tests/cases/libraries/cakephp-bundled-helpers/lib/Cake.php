<?php
class CakeRequest {
    public function input($decoder = null) { return null; }
}
class FormHelper {
    public function input($field, $options = []) { return $this->request->data[$field]; }
    public function label($field, $text) { return "<label>$text</label>"; }
}
class Inflector {
    private static $answers = [];
    private static function remembered($word, $answer = null) {
        if ($answer !== null) self::$answers[$word] = $answer;
        return self::$answers[$word];
    }
    public static function humanize($word) {
        return self::remembered($word) ?: self::remembered($word, ucwords($word));
    }
}
