<?php
namespace App\Http\Requests;

use Illuminate\Foundation\Http\FormRequest;

class AdoptRequest extends FormRequest
{
    public function authorize(): bool
    {
        return true;
    }

    public function rules(): array
    {
        return [
            'species' => 'required|in:cat,dog,rabbit',
            'age' => 'required|numeric',
            'nickname' => 'required|string|max:100',
            'chip' => ['required', 'digits:15'],
        ];
    }

    public function greeting(): string
    {
        return 'Welcome, ' . $this->input('nickname');
    }
}
